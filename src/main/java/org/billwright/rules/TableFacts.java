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
final class TableFacts {
    private final UtilityProfile utility;
    private final Tables tables;
    private final List<Object> facts = new ArrayList<>();

    private TableFacts(UtilityProfile utility, Tables tables) {
        this.utility = utility;
        this.tables = tables;
    }

    /** The rows for required data and codes are many, so only those for the wanted traffic are given. */
    static List<Object> of(UtilityProfile utility, Tables tables, Predicate<Traffic> wanted) {
        TableFacts rows = new TableFacts(utility, tables);
        rows.facts.addAll(List.of(utility, Practice.of(utility, tables), BusinessCalendar.of(utility, tables)));
        rows.addAll(AcceptanceRow.TABLE, AcceptanceRow::scope);
        rows.covering(RequiredData.TABLE, RequiredData::scope)
                .filter(row -> wanted.test(row.traffic()))
                .forEach(rows.facts::add);
        rows.covering(CodeList.TABLE, CodeList::scope)
                .filter(row -> wanted.test(row.traffic()))
                .forEach(rows.facts::add);
        rows.addAll(StaffRule.TABLE, StaffRule::scope);
        rows.addAll(Rate.TABLE, Rate::scope);
        rows.addWinners(Tolerance.TABLE, Tolerance::scope, Tolerance::of);
        rows.facts.addAll(Threshold.of(utility, tables));
        for (Check check : tables.rows(Check.TABLE)) {
            check.silenced().forEach(silenced -> rows.facts.add(new SilencedCheck(silenced, check.id())));
        }
        return rows.facts;
    }

    /** Which of these rows wins depends on the transaction, so the rules choose. */
    private <R> void addAll(Table<R> table, Function<R, Scope> scope) {
        covering(table, scope).forEach(facts::add);
    }

    /** The most specific row for each subject. */
    private <R> void addWinners(Table<R> table, Function<R, Scope> scope, Function<R, ?> subject) {
        Map<Object, R> winners = new LinkedHashMap<>();
        covering(table, scope)
                .sorted(Comparator.comparingInt(row -> scope.apply(row).specificity()))
                .forEach(row -> winners.put(subject.apply(row), row));
        facts.addAll(winners.values());
    }

    private <R> Stream<R> covering(Table<R> table, Function<R, Scope> scope) {
        return tables.rows(table).stream().filter(row -> scope.apply(row).covers(utility));
    }
}
