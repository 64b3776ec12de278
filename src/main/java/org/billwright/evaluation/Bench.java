package org.billwright.evaluation;

import org.billwright.facts.Transaction;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.rules.RuleSet;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/**
 * The rules and the parties by which one file is judged.
 *
 * @param named the utility that the user chose; null to go by each transaction's DUNS
 */
record Bench(RuleSet ruleSet, Directory directory, @Nullable UtilityProfile named) {
    static Bench of(RuleSet ruleSet, EvaluationOptions options) {
        Directory directory = new Directory(ruleSet.tables(), options.overrides());
        return new Bench(
                ruleSet,
                directory,
                options.utility() == null ? null : directory.utilities().byId(options.utility()));
    }

    @Nullable
    UtilityProfile byDuns(@Nullable Transaction transaction) {
        String duns = transaction == null ? null : transaction.parties().utility();
        return duns == null ? null : directory.utilities().byDuns(duns).orElse(null);
    }
}
