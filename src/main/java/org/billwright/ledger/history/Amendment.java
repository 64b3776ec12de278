package org.billwright.ledger.history;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.db.RowReader;

/**
 * A later word on an entry.
 *
 * @param causeSeq the evaluation of the answer that gave it; 0 where a person did
 */
record Amendment(long entryId, Standing standing, long causeSeq, Instant madeAt) {

    static Amendment read(RowReader row) {
        return new Amendment(
                row.number("entry_id"),
                row.constant("standing", Standing.class),
                row.number("cause_seq"),
                row.instant("made_at"));
    }

    /**
     * The entry as it stands after these, which are in the order of their ids. A person outranks every answer, and a later answer
     * an earlier one. Releasing a hold only ends the wait, so the receiver still has its say.
     */
    static Entry applyTo(Entry entry, List<Amendment> amendments) {

        List<Amendment> decisions =
                amendments.stream().filter(each -> each.causeSeq == 0).toList();
        Entry amended = entry;
        for (Amendment decision : decisions) {
            amended = entry.amended(decision.standing, StandingBasis.Authority.PERSON, decision.madeAt);
        }
        boolean released = decisions.size() == 1
                && (entry.standing() == Standing.HELD || entry.basis().recorded() == Standing.HELD)
                && amended.standing() == Standing.ACCEPTED;
        if (!decisions.isEmpty() && !released) {
            return amended;
        }
        boolean finallyRejected = entry.basis().finalVerdict() && !entry.posted();
        for (Amendment answer : amendments.stream()
                .filter(each -> each.causeSeq != 0)
                .sorted(Comparator.comparing(Amendment::madeAt))
                .toList()) {
            boolean changes = answer.standing.posted()
                    ? !amended.posted() && !finallyRejected
                    : amended.standing() != answer.standing;
            if (changes) {
                amended = entry.amended(answer.standing, StandingBasis.Authority.ANSWER, answer.madeAt);
            }
        }
        return amended;
    }
}
