package org.billwright.evaluation;

import java.time.ZoneId;
import java.util.stream.Stream;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Group;
import org.jspecify.annotations.Nullable;

/**
 * The rules and the parties by which one file is judged.
 *
 * @param named the utility that the user chose; null to go by each transaction's DUNS
 * @param blank the profile of a utility that has no row, which takes only the rows that are for everybody
 */
record Bench(RuleSet ruleSet, Directory directory, @Nullable UtilityProfile named, UtilityProfile blank) {
    static Bench of(RuleSet ruleSet, EvaluationOptions options) {
        Directory directory = new Directory(ruleSet.tables(), options.overrides());
        return of(
                ruleSet,
                directory,
                options.utility() == null ? null : directory.utilities().byId(options.utility()));
    }

    static Bench of(RuleSet ruleSet, Directory directory, @Nullable UtilityProfile named) {
        return new Bench(ruleSet, directory, named, directory.utilities().describedBy(Overrides.NONE));
    }

    @Nullable
    UtilityProfile byDuns(@Nullable Transaction transaction) {
        String duns = transaction == null ? null : transaction.parties().utility();
        String name = transaction == null ? null : transaction.parties().utilityName();
        return duns == null
                ? null
                : directory
                        .utilities()
                        .byDuns(duns)
                        .filter(utility -> name == null || !utility.isOtherCompany(name))
                        .orElse(null);
    }

    /** The one that the user chose, or else the one that the transaction names. */
    @Nullable
    UtilityProfile utilityOf(@Nullable Transaction transaction) {
        return named != null ? named : byDuns(transaction);
    }

    /** Behind a service bureau, the zone of the group's sender, and then that of the transaction's. */
    Stream<@Nullable ZoneId> stampZones(Group group, @Nullable Transaction transaction) {
        Role sender = transaction == null ? null : transaction.item().sender();
        ZoneId ofParty = transaction == null || sender == null
                ? null
                : sender == Role.UTILITY && named != null
                        ? named.stampZone()
                        : directory.stampZone(transaction.parties().of(sender));
        return Stream.of(directory.stampZone(group.sender()), ofParty);
    }
}
