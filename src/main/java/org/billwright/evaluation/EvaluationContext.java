package org.billwright.evaluation;

import org.billwright.facts.Transaction;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/**
 * The rules and the parties by which one file is judged.
 *
 * @param named the utility that the user chose; null to go by each transaction's DUNS
 * @param blank the profile of a utility that has no row, which takes only the rows that are for everybody
 */
public record EvaluationContext(
        RuleSet ruleSet, PartyLookup parties, @Nullable UtilityProfile named, UtilityProfile blank) {
    public static EvaluationContext of(RuleSet ruleSet, EvaluationOptions options) {
        PartyLookup lookup = new PartyLookup(ruleSet.tables(), options.overrides());
        return of(
                ruleSet,
                lookup,
                options.utility() == null ? null : lookup.utilities().byId(options.utility()));
    }

    static EvaluationContext of(RuleSet ruleSet, PartyLookup lookup, @Nullable UtilityProfile named) {
        return new EvaluationContext(ruleSet, lookup, named, lookup.utilities().describedBy(Overrides.NONE));
    }

    @Nullable
    UtilityProfile byDuns(@Nullable Transaction transaction) {
        return transaction == null ? null : parties.utilityOf(transaction.parties());
    }

    /** The one that the user chose, or else the one that the transaction names. */
    @Nullable
    UtilityProfile utilityOf(@Nullable Transaction transaction) {
        return named != null ? named : byDuns(transaction);
    }

    public SendingTimes sendingTimes() {
        return new SendingTimes(parties, named);
    }
}
