package org.billwright.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.billwright.rules.facts.SilencedCheck;
import org.billwright.tables.Scope;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.BusinessCalendar;
import org.billwright.tables.acceptance.Check;
import org.billwright.tables.acceptance.CodeList;
import org.billwright.tables.acceptance.Practice;
import org.billwright.tables.acceptance.Rate;
import org.billwright.tables.acceptance.RequiredData;
import org.billwright.tables.acceptance.StaffRule;
import org.billwright.tables.acceptance.Tolerance;
import org.billwright.tables.acceptance.Traffic;
import org.billwright.tables.exceptions.Threshold;
import org.billwright.tables.schema.Table;

/** The table rows that bear on one utility, as the facts that stay in its sessions. */
record TableFacts(UtilityProfile utility, Tables tables) {
    /** The rows for required data and codes are many, so only those for the wanted traffic are given. */
    List<Object> forTraffic(Predicate<Traffic> wanted) {
        List<Object> facts =
                new ArrayList<>(List.of(utility, Practice.of(utility, tables), BusinessCalendar.of(utility, tables)));
        // Which of these rows wins depends on the transaction, so the rules choose.
        covering(AcceptanceRow.TABLE, AcceptanceRow::scope).forEach(facts::add);
        covering(RequiredData.TABLE, RequiredData::scope)
                .filter(row -> wanted.test(row.traffic()))
                .forEach(facts::add);
        covering(CodeList.TABLE, CodeList::scope)
                .filter(row -> wanted.test(row.traffic()))
                .forEach(facts::add);
        covering(StaffRule.TABLE, StaffRule::scope).forEach(facts::add);
        covering(Rate.TABLE, Rate::scope).forEach(facts::add);

        Map<Tolerance.Of, Tolerance> mostSpecific = new LinkedHashMap<>();
        tables.rowsOrShipped(Tolerance.TABLE, Tolerance::of).stream()
                .filter(row -> row.scope().covers(utility))
                .sorted(Comparator.comparingInt(row -> row.scope().specificity()))
                .forEach(row -> mostSpecific.put(row.of(), row));
        facts.addAll(mostSpecific.values());
        facts.addAll(Threshold.of(utility, tables));
        facts.addAll(Threshold.alternatives(utility, tables));
        for (Check check : tables.rows(Check.TABLE)) {
            check.silenced().forEach(silenced -> facts.add(new SilencedCheck(silenced, check.id())));
        }
        return facts;
    }

    private <R> Stream<R> covering(Table<R> table, Function<R, Scope> scope) {
        return tables.rows(table).stream().filter(row -> scope.apply(row).covers(utility));
    }
}
