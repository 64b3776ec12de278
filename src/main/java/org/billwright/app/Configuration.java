package org.billwright.app;

import java.time.Clock;
import java.util.function.Supplier;
import org.billwright.limits.Limit;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Application} is started with, apart from its ledger.
 *
 * @param tables null for those that are published in the ledger
 * @param as the DUNS of the party that runs it; null for the ledger's company
 * @param overrides cells of the utilities' rows that apply to every request
 * @param uploadLimit the most bytes that one request may bring
 */
public record Configuration(
        Rules rules,
        @Nullable Tables tables,
        Clock clock,
        @Nullable String as,
        Overrides overrides,
        long uploadLimit) {
    public Configuration(Rules rules, @Nullable Tables tables, Clock clock) {
        this(rules, tables, clock, null, Overrides.NONE, Limit.UPLOAD.get());
    }

    /** For work that no rule or table bears on, and for the shipped rules with the published tables. */
    public static Configuration standard(Clock clock) {
        return new Configuration(Rules.shipped(), null, clock);
    }

    public Configuration serving(@Nullable String duns, Overrides cells) {
        return new Configuration(rules, tables, clock, duns, cells, uploadLimit);
    }

    Supplier<RuleSet> fixedRuleSet() {
        RuleSet fixed = new RuleSet(rules, tables == null ? Tables.shipped() : tables);
        return () -> fixed;
    }
}
