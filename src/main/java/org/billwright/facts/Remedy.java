package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/**
 * What our own operator can do about a finding. It is never sent to the partner, and it names no page or command:
 * whoever shows it adds the one that its reader can use.
 *
 * @param subject what the task is about, as each task says
 */
public record Remedy(String text, Task task, @Nullable String subject) {

    public enum Task {
        /** The subject is the table's name. */
        EDIT_TABLE,
        IMPORT_ROSTER,
        /** The subject is its DUNS number. */
        ADD_UTILITY,
        CHOOSE_UTILITY,
        SET_COMPANY,
        LIST_EXCEPTIONS,
        /** Done on the transaction that the finding gives as its evidence. */
        ACCEPT_EVIDENCE
    }

    public static Remedy of(Task task, String text) {
        return new Remedy(text, task, null);
    }

    public static Remedy inTable(String table, String text) {
        return new Remedy(text, Task.EDIT_TABLE, table);
    }

    /** For a check that needs a blank cell of the utility's row. */
    public static Remedy fillIn(String columns) {
        return inTable("utilities", "Fill in " + columns + " in the utility's row of the utilities table.");
    }
}
