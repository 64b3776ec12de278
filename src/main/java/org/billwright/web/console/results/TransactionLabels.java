package org.billwright.web.console.results;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.apache.commons.lang3.ObjectUtils;
import org.billwright.facts.Balance;
import org.billwright.facts.Outcome;
import org.billwright.facts.Verdict;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.output.Formats;
import org.billwright.x12.Segment;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/** What the pages call transactions and their parts. */
public final class TransactionLabels {

    public static final List<Verdict> WORST_FIRST =
            List.of(Verdict.REJECTED, Verdict.PARTIAL, Verdict.HELD, Verdict.UNCHECKED, Verdict.ACCEPTED);

    private TransactionLabels() {}

    /** As in "Invoice INV1001". */
    public static String title(TransactionResult result) {
        return kind(result) + " " + reference(result);
    }

    /** Whether it has more to say than that something could not be checked. */
    public static boolean needsAttention(TransactionSummary summary) {
        TransactionResult result = summary.result();
        return !result.findings().isEmpty()
                && (result.verdict() != Verdict.ACCEPTED
                        || result.findings().get(0).outcome() != Outcome.NOT_CHECKED);
    }

    /** As in "Invoice total". */
    public static String check(String id) {
        return Formats.capital(id.replace('-', ' '));
    }

    public static String outcome(Outcome outcome) {
        return outcome == Outcome.WARN ? "Warning" : Formats.title(outcome);
    }

    /** What an 824 means by a reason code. */
    public static @Nullable String reason(@Nullable String code) {
        return code == null ? null : X12Dictionary.code("TED", 2, code);
    }

    static String kind(TransactionResult result) {
        return result.kind() != null
                ? Formats.title(result.kind())
                : Objects.requireNonNullElse(X12Dictionary.set(result.set()), "Transaction");
    }

    static String reference(TransactionResult result) {
        return result.reference() != null ? result.reference() : "no. " + result.ordinal();
    }

    /** As in "TDS01, Total invoice amount". */
    static String element(String element) {
        String name = ObjectUtils.firstNonNull(X12Dictionary.element(element), X12Dictionary.segment(element));
        return name == null ? element : element + ", " + name;
    }

    /** The meaning of a code, or the code itself where none is known. */
    static String code(String segment, int element, @Nullable String code) {
        return code == null ? "" : Objects.requireNonNullElse(X12Dictionary.code(segment, element, code), code);
    }

    static String balance(Balance balance) {
        Segment bal = requireNonNull(balance.place().segment());
        return code("BAL", 1, bal.get(1)) + ": " + code("BAL", 2, bal.get(2)).toLowerCase(Locale.ROOT);
    }

    static String unit(@Nullable String code) {
        return code("QTY", 3, code);
    }
}
