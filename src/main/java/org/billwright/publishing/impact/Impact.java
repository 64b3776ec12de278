package org.billwright.publishing.impact;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.publishing.Difference;
import org.jspecify.annotations.Nullable;

/**
 * What publishing a draft would change. Dollars are the totals of the transactions concerned, without their signs.
 *
 * @param difference from the tables in force
 * @param judged how many transactions, in how many {@code files}, were evaluated again
 * @param changed how many of them get another answer, of which {@code transactions} has the first
 * @param skipped the files that could not be evaluated again
 */
public record Impact(
        int inForce,
        int basedOn,
        DateRange range,
        Difference difference,
        long files,
        long judged,
        long changed,
        BigDecimal dollars,
        List<VerdictCount> byVerdict,
        List<CheckCount> byCheck,
        List<TransactionChange> transactions,
        List<ScenarioChange> scenarios,
        List<Skipped> skipped) {

    public record VerdictCount(Verdict before, Verdict after, long transactions, BigDecimal dollars) {}

    /** {@code before} and {@code after} are an outcome with its code, such as "reject SUM", or "no finding". */
    public record CheckCount(
            String check,
            @Nullable String utility,
            String before,
            String after,
            long transactions,
            BigDecimal dollars) {}

    public record Skipped(String evaluation, String file, String reason) {}
}
