package org.billwright.tables.plans;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Finding;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.acceptance.Check;
import org.billwright.tables.acceptance.StaffRule;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.TableCheck;

/** Every frame belongs to a scenario of its plan, and names only earlier frames and known checks. */
final class FrameReferences implements TableCheck {
    @Override
    public List<TableProblem> problems(List<Row> rows, Tables tables) {
        List<TableProblem> problems = new ArrayList<>();
        Map<List<String>, List<String>> framesSoFar = new HashMap<>();
        tables.rows(ScenarioRow.TABLE)
                .forEach(scenario -> framesSoFar.put(List.of(scenario.plan(), scenario.id()), new ArrayList<>()));
        List<String> checks = new ArrayList<>(List.of(FrameRow.ANY, Finding.SYNTAX, "scope"));
        tables.rows(Check.TABLE).forEach(check -> checks.add(check.id()));
        tables.rows(StaffRule.TABLE).forEach(rule -> checks.add(rule.check()));
        CheckCost.in(tables).stream()
                .map(CheckCost::check)
                .filter(check -> !checks.contains(check))
                .forEach(checks::add);
        for (Row row : rows) {
            FrameRow frame = FrameColumns.frame(row);
            List<String> earlier = framesSoFar.get(List.of(frame.plan(), frame.scenario()));
            if (earlier == null) {
                problems.add(row.problem(
                        FrameColumns.SCENARIO,
                        NameSuggestions.unknown(
                                "scenario of the plan " + frame.plan(),
                                frame.scenario(),
                                ScenarioRow.ids(tables, frame.plan()))));
                continue;
            }
            for (Column<?> column : List.of(FrameColumns.TARGET, FrameColumns.BASED_ON, FrameColumns.AFTER)) {
                row.values(column.name()).stream()
                        .filter(id -> !earlier.contains(FrameColumns.frameId(id)))
                        .forEach(id -> problems.add(
                                row.problem(column, NameSuggestions.unknown("earlier frame", id, earlier))));
            }
            for (Column<?> column : List.of(FrameColumns.FAULT, FrameColumns.TOLERATES)) {
                row.values(column.name()).stream()
                        .filter(id -> !checks.contains(FrameColumns.checkId(id)))
                        .forEach(id -> problems.add(row.problem(column, NameSuggestions.unknown("check", id, checks))));
            }
            earlier.add(frame.id());
        }
        return problems;
    }
}
