package org.billwright.accounts.corrections;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Entry;
import org.billwright.facts.Standing;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.CorrectionRecording;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionResult;

/**
 * The entries that a correction touches, as they stand now.
 *
 * @param entry the transaction or line that was named
 * @param lines of the transaction, if the whole was named
 */
record AffectedEntries(LedgerPartition partition, Entry transaction, Entry entry, List<Entry> lines) {
    static AffectedEntries of(
            CorrectionTarget target, EvaluationRecord file, TransactionResult result, CorrectionRecording ledger) {
        if (ledger.voided(file)) {
            throw BillwrightException.conflict(
                    "This file is void, so nothing in it can be corrected. Send it again first.");
        }
        Entry transaction = ledger.transaction(file, target.transaction()).orElseThrow();
        LedgerPartition partition = new LedgerPartition(
                Objects.requireNonNull(result.utility()), result.receipt().test());
        List<Entry> lines = ledger.snapshot().history().linesOf(transaction).stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .toList();
        Integer line = target.line();
        if (line == null) {
            return new AffectedEntries(partition, transaction, transaction, lines).unlessRepeated();
        }
        if (!transaction.item().kind().linesStandAlone()) {
            throw BillwrightException.invalid(
                    "Only the lines of an 820 or 568 stand alone. Correct this " + result.set() + " as a whole.");
        }
        if (!transaction.posted()) {
            throw BillwrightException.conflict("The whole transaction is "
                    + transaction.standing().words() + ", so its lines cannot be corrected one by one.");
        }
        if (line < 1 || line > lines.size()) {
            throw BillwrightException.notFound(
                    "This transaction has the lines 1 to " + lines.size() + ", and no line " + line + ".");
        }
        return new AffectedEntries(partition, transaction, lines.get(line - 1), List.of()).unlessRepeated();
    }

    /** The entry and its lines, as far as they have one of these standings. */
    List<Entry> standing(Standing... standings) {
        return Stream.concat(Stream.of(entry), lines.stream())
                .filter(each -> List.of(standings).contains(each.standing()))
                .toList();
    }

    /** As {@link #standing}, and those on which the books and the verdict differ, since a person may side with either. */
    List<Entry> standingOrDisputed(Standing... standings) {
        return Stream.concat(Stream.of(entry), lines.stream())
                .filter(each -> each.disputed() || List.of(standings).contains(each.standing()))
                .toList();
    }

    /** As in "This line is held". */
    String state() {
        return (entry.item().whole() ? "This transaction is " : "This line is ")
                + entry.standing().words();
    }

    private AffectedEntries unlessRepeated() {
        if (entry.standing() == Standing.REPEATED) {
            throw BillwrightException.conflict(
                    "This was posted from an earlier file, and only repeated in this one. Correct it there: the account's statement names the file.");
        }
        return this;
    }
}
