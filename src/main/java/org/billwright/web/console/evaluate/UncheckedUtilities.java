package org.billwright.web.console.evaluate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.evaluation.Directory;
import org.billwright.facts.Verdict;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.FiledTransaction;
import org.billwright.x12.Segment;
import org.billwright.x12.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * The utilities for want of which a file's transactions were left unchecked.
 *
 * @param unknown those that the tables still lack
 * @param addedSince whether the tables now have one of them, so that judging the file again would help
 */
record UncheckedUtilities(List<NamedUtility> unknown, boolean addedSince) {
    /** As a file names it. */
    record NamedUtility(String duns, @Nullable String name) {
        String words() {
            return name == null ? "The utility with the DUNS number " + duns : name + " (DUNS " + duns + ")";
        }
    }

    static final UncheckedUtilities NONE = new UncheckedUtilities(List.of(), false);

    /** A file is nearly always one utility's. Any that come later show once these have been judged. */
    private static final int MOST_READ = 20;

    private static final int HEADING_SEGMENTS = 100;

    static UncheckedUtilities of(EvaluationRecord file, Directory directory) {
        if (file.evaluation().counts().unchecked() == 0) {
            return NONE;
        }
        return file.transactions(Verdict.UNCHECKED, 0, MOST_READ).stream()
                .filter(result -> result.utility() == null)
                .flatMap(result -> FiledTransaction.of(file, result.ordinal()).stream())
                .flatMap(filed -> named(filed.transcript(), directory).stream())
                .map(utility -> directory.isUtility(utility.duns())
                        ? new UncheckedUtilities(List.of(), true)
                        : new UncheckedUtilities(List.of(utility), false))
                .reduce(NONE, UncheckedUtilities::plus);
    }

    UncheckedUtilities plus(UncheckedUtilities other) {
        Map<String, NamedUtility> byDuns = new LinkedHashMap<>();
        Stream.concat(unknown.stream(), other.unknown.stream())
                .forEach(utility -> byDuns.putIfAbsent(utility.duns(), utility));
        return new UncheckedUtilities(List.copyOf(byDuns.values()), addedSince || other.addedSince);
    }

    private static Optional<NamedUtility> named(Transcript transcript, Directory directory) {
        List<Segment> heading = transcript.segments(1, Math.min(transcript.size(), HEADING_SEGMENTS));
        return TransactionReader.read(transcript.transactionOf(heading), directory)
                .map(transaction -> transaction.parties().utility())
                .map(duns -> new NamedUtility(duns, nameOf(duns, heading)));
    }

    private static @Nullable String nameOf(String duns, List<Segment> heading) {
        for (Segment party : heading) {
            if (party.id().equals("N1") && duns.equals(party.text(4))) {
                return party.text(2);
            }
            if (party.id().equals("NM1") && duns.equals(party.text(9))) {
                return party.text(3);
            }
        }
        return null;
    }
}
