package org.billwright.x12;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, ST to SE, or as much of it as the file holds.
 *
 * @param group null when the transaction stands outside any group
 * @param faults its own, and one that says so when an envelope around it is rejected
 */
public record TransactionSet(
        @Nullable Group group, String set, String control, Loop body, Delimiters delimiters, List<SyntaxFault> faults)
        implements X12Event {
    public TransactionSet {
        faults = List.copyOf(faults);
    }

    /** Whether neither the transaction nor its envelopes have an error. */
    public boolean sound() {
        return SyntaxFault.firstError(faults) == null;
    }

    /** Whether we have the grammar of this set and version. Without it the body is flat and only ST and SE are checked. */
    public boolean structureChecked() {
        return Grammar.of(set, group) != null;
    }
}
