package org.billwright.x12;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, ST to SE, or as much of it as the file holds.
 *
 * @param group null when the transaction stands outside any group
 * @param faults its own, and one that says so when an envelope around it is rejected
 * @param structureChecked whether we have the grammar of this set and version; without it only ST and SE are checked
 * @param strictErrors what a strict translator refuses in it and in its envelopes; empty unless it was read strictly
 */
public record TransactionSet(
        @Nullable FunctionalGroup group,
        String set,
        String control,
        Loop body,
        Delimiters delimiters,
        boolean structureChecked,
        List<SyntaxFault> faults,
        List<StrictSyntaxError> strictErrors)
        implements X12Event {
    private static final Set<String> ANSWERS = Set.of("997", "999", "824");

    public TransactionSet {
        faults = List.copyOf(faults);
        strictErrors = List.copyOf(strictErrors);
    }

    public TransactionSet with(List<StrictSyntaxError> errors) {
        return new TransactionSet(group, set, control, body, delimiters, structureChecked, faults, errors);
    }

    /** Whether neither the transaction nor its envelopes have an error. */
    public boolean sound() {
        return SyntaxFault.firstError(faults) == null;
    }

    /** Whether its content is read. An answer is, in any version, since it may reject something. */
    public boolean readable() {
        return structureChecked() || ANSWERS.contains(set);
    }

    /** The ISA13 of its interchange as a number; 0 if it has none. */
    public long interchangeNumber() {
        return group == null ? 0 : group.interchange().number();
    }
}
