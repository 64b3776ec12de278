package org.billwright.app;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.Duns;
import org.billwright.facts.Parties;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.tables.PartyLookup;
import org.billwright.x12.Segment;
import org.billwright.x12.read.Transcript;
import org.jspecify.annotations.Nullable;

/**
 * The utilities for want of which a file's transactions were left unchecked.
 *
 * @param unknown those that the tables still lack
 * @param addedSince whether the tables now have one of them, so that judging the file again would help
 */
public record UncheckedUtilities(List<NamedUtility> unknown, boolean addedSince) {
    /** As a file names it. */
    public record NamedUtility(String duns, @Nullable String name) {
        public String words() {
            return name == null ? "The utility with the DUNS number " + duns : name + " (DUNS " + duns + ")";
        }
    }

    public static final UncheckedUtilities NONE = new UncheckedUtilities(List.of(), false);

    /** A file is nearly always one utility's. Any that come later show once these have been judged. */
    private static final int MAX_READ = 20;

    private static final int HEADING_SEGMENTS = 100;

    public static UncheckedUtilities of(EvaluationRecord file, PartyLookup lookup) {
        return file.transactions(Verdict.UNCHECKED, 0, MAX_READ).stream()
                .filter(result -> result.utility() == null)
                .flatMap(result -> RecordedTransaction.of(file, result.ordinal()).stream())
                .flatMap(recorded -> parties(recorded.transcript(), lookup).stream())
                .map(parties -> of(parties, lookup))
                .reduce(NONE, UncheckedUtilities::plus);
    }

    public UncheckedUtilities plus(UncheckedUtilities other) {
        Map<String, NamedUtility> byDuns = new LinkedHashMap<>();
        Stream.concat(unknown.stream(), other.unknown.stream())
                .forEach(utility -> byDuns.putIfAbsent(utility.duns(), utility));
        return new UncheckedUtilities(List.copyOf(byDuns.values()), addedSince || other.addedSince);
    }

    /** A number that no row can take, since it is no DUNS or is another company's, calls for no button. */
    private static UncheckedUtilities of(Parties parties, PartyLookup lookup) {
        String duns = parties.utility();
        if (lookup.utilityOf(parties) != null) {
            return new UncheckedUtilities(List.of(), true);
        }
        return duns == null || lookup.isUtility(duns) || !Duns.isValid(Duns.plain(duns))
                ? NONE
                : new UncheckedUtilities(List.of(new NamedUtility(duns, parties.utilityName())), false);
    }

    private static Optional<Parties> parties(Transcript transcript, PartyLookup lookup) {
        List<Segment> heading = transcript.segments(1, Math.min(transcript.size(), HEADING_SEGMENTS));
        return TransactionReader.read(transcript.transactionOf(heading), lookup).map(Transaction::parties);
    }
}
