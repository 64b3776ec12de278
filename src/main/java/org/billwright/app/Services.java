package org.billwright.app;

import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.billwright.accounts.exceptions.ExceptionFinder;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.jspecify.annotations.Nullable;

/**
 * What every route shares.
 *
 * @param ruleSet the rules and tables in force; ask once per request
 * @param as the DUNS of the party that runs the server, if it was started with one in place of the company's
 * @param overrides those that the server was started with
 * @param uploadLimit the most bytes that one request may bring
 */
public record Services(
        Ledger ledger,
        Supplier<RuleSet> ruleSet,
        Clock clock,
        @Nullable String as,
        Overrides overrides,
        long uploadLimit,
        ExceptionFinder exceptions) {
    public Services(
            Ledger ledger,
            Supplier<RuleSet> ruleSet,
            Clock clock,
            @Nullable String as,
            Overrides overrides,
            long uploadLimit) {
        this(ledger, ruleSet, clock, as, overrides, uploadLimit, new ExceptionFinder(ledger, ruleSet, clock));
    }

    /** For {@link EvaluationOptions#as}: null leaves it to the ledger's company. */
    public @Nullable List<String> answersAs() {
        return as == null ? null : List.of(as);
    }

    /** False on a server that was started with {@code --tables}. */
    public boolean publishes() {
        return ruleSet instanceof PublishedRuleSet;
    }

    /** The parties that the tables in force know. */
    public PartyLookup directory() {
        return new PartyLookup(ruleSet.get().tables(), overrides);
    }

    /** Refuses on a server that would go on judging by other tables than the published ones. */
    public PublishedRuleSet published() {
        if (ruleSet instanceof PublishedRuleSet published) {
            return published;
        }
        throw BillwrightException.conflict("This server was started with --tables, so it uses no published version."
                + " Start it without that option to work with drafts and versions.");
    }
}
