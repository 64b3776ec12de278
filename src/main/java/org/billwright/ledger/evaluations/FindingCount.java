package org.billwright.ledger.evaluations;

import java.util.Comparator;
import java.util.Objects;
import org.billwright.facts.Outcome;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/** How many transactions have findings of one kind. */
public record FindingCount(
        String check, Outcome outcome, @Nullable String code, long transactions) {

    static final String COLUMNS = "f.check_name, f.outcome, f.code, count(distinct f.entry_id) as transactions";
    static final String GROUPED = " group by f.check_name, f.outcome, f.code";

    /** The worst first, and then the commonest. */
    static final Comparator<FindingCount> ORDER = Comparator.comparing(FindingCount::outcome)
            .thenComparingLong(count -> -count.transactions)
            .thenComparing(FindingCount::check)
            .thenComparing(count -> Objects.toString(count.code, ""));

    static FindingCount read(RowReader row) {
        return new FindingCount(
                row.text("check_name"),
                row.constant("outcome", Outcome.class),
                row.textOrNull("code"),
                row.number("transactions"));
    }
}
