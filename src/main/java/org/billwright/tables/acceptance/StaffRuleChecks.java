package org.billwright.tables.acceptance;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.TableCheck;

/** Finds staff rules that compete for one transaction, and those that no transaction can meet. */
final class StaffRuleChecks {
    static final TableCheck ONE_WINNER = TableCheck.ofReadableRows(StaffRuleChecks::competing);
    static final TableCheck CAN_APPLY = TableCheck.ofReadableRows(StaffRuleChecks::neverApplying);
    static final TableCheck ONE_SPELLING = TableCheck.ofReadableRows((rows, tables) -> inconsistentNames(rows));

    private record NameAndScope(String check, Scope scope) {}

    private StaffRuleChecks() {}

    private static List<TableProblem> competing(List<Row> rows, Tables tables) {
        List<StaffRule> rules = tables.rows(StaffRule.TABLE);
        List<TableProblem> problems = new ArrayList<>();
        Map<NameAndScope, List<Integer>> rowsByRule = new HashMap<>();
        for (int index = 0; index < rules.size(); index++) {
            StaffRule rule = rules.get(index);
            Row row = rows.get(index);
            Scope scope = rule.scope().utility() == null
                    ? rule.scope()
                    : new Scope(null, rule.scope().utility());
            List<Integer> earlier =
                    rowsByRule.computeIfAbsent(new NameAndScope(rule.check(), scope), first -> new ArrayList<>());
            earlier.stream()
                    .filter(other -> overlap(rule, rules.get(other)))
                    .findFirst()
                    .filter(other -> !row.hasKeyOf(rows.get(other)))
                    .ifPresent(other -> problems.add(row.problem(
                            StaffRule.CHECK,
                            ("Rows %d and %d are both named %s, are equally specific, and cover some of the same transactions on the same days,"
                                            + " so neither would win. Give one another name, end the older with until, or narrow what they cover.")
                                    .formatted(
                                            rules.get(other).ref().row(),
                                            rule.ref().row(),
                                            rule.check()))));
            earlier.add(index);
        }
        return problems;
    }

    /** A utility's row takes the place of a general one only under the very same name. */
    private static List<TableProblem> inconsistentNames(List<Row> rows) {
        List<TableProblem> problems = new ArrayList<>();
        Map<String, Row> firstByName = new HashMap<>();
        for (Row row : rows) {
            String name = row.get(StaffRule.CHECK);
            Row first = firstByName.computeIfAbsent(NameSuggestions.fold(name), folded -> row);
            if (!first.get(StaffRule.CHECK).equals(name)) {
                problems.add(row.problem(
                        StaffRule.CHECK,
                        "\"%s\" would be another rule than \"%s\" in row %d, so both would apply. Write %2$s, or choose a name less like it."
                                .formatted(
                                        name,
                                        first.get(StaffRule.CHECK),
                                        first.ref().row())));
            }
        }
        return problems;
    }

    private static boolean overlap(StaffRule one, StaffRule other) {
        return one.traffic().eachLine() == other.traffic().eachLine()
                && share(one.traffic().kinds(), other.traffic().kinds())
                && share(one.traffic().purposes(), other.traffic().purposes())
                && share(one.traffic().billOptions(), other.traffic().billOptions())
                && share(one.commodities(), other.commodities())
                && !endsBefore(one, other)
                && !endsBefore(other, one);
    }

    /** An empty list stands for all. */
    private static boolean share(Collection<?> one, Collection<?> other) {
        return one.isEmpty() || other.isEmpty() || !Collections.disjoint(one, other);
    }

    private static boolean endsBefore(StaffRule one, StaffRule other) {
        return one.until() != null && other.from() != null && one.until().isBefore(other.from());
    }

    private static List<TableProblem> neverApplying(List<Row> rows, Tables tables) {
        List<StaffRule> rules = tables.rows(StaffRule.TABLE);
        List<TableProblem> problems = new ArrayList<>();
        for (int index = 0; index < rules.size(); index++) {
            if (rules.get(index).demand() instanceof Demand.Limit limit) {
                unmeasurable(rows.get(index), rules.get(index).traffic(), limit).ifPresent(problems::add);
            }
        }
        return problems;
    }

    private static Optional<TableProblem> unmeasurable(Row row, Traffic traffic, Demand.Limit limit) {
        Measure measure = limit.measure();
        if (limit.uom() != null && measure != Measure.USAGE_QUANTITY) {
            return Optional.of(row.problem(
                    DemandColumns.UNIT,
                    "This row can never apply: " + measure.label() + " has no unit. Clear the cell."));
        }
        List<String> sets = setsWith(measure);
        return share(sets, traffic.sets())
                ? Optional.empty()
                : Optional.of(row.problem(
                        Traffic.TRANSACTIONS,
                        "This row can never apply: only an %s has the value %s. Change the transactions, or the value."
                                .formatted(String.join(" or ", sets), measure.label())));
    }

    /** Empty where any set may have it. */
    private static List<String> setsWith(Measure measure) {
        return switch (measure) {
            case INVOICE_TOTAL, CHARGE_LINES -> List.of("810");
            case USAGE_QUANTITY -> List.of("867");
            case REMITTANCE_TOTAL -> List.of("820");
            case LINE_AMOUNT -> List.of("820", "568");
            case ASSIGNED_BALANCE -> List.of("248");
            case PERIOD_DAYS -> List.of();
        };
    }
}
