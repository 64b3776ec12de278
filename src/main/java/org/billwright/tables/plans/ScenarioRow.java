package org.billwright.tables.plans;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Role;
import org.billwright.tables.RowRef;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * One test of a plan: a row of scenarios.csv. Ids repeat across plans, so its key is the plan and the id.
 *
 * @param role the party whose test it is, where only one takes part
 * @param runsAs the bill options under which it can be run, of which one is enough; empty for any
 * @param reading how a contradiction in the plan is settled, or empty
 */
public record ScenarioRow(
        String plan,
        String id,
        List<Integer> phases,
        @Nullable Role role,
        List<BillOption> runsAs,
        String title,
        String source,
        String reading,
        RowRef ref) {

    private static final Column<String> ID =
            Column.text("id", "The scenario's id in its plan.").code().required();
    private static final Column<List<Integer>> PHASES = Column.integer(
                    "phases", "The phases in which it is run. Blank means 2 and 3.")
            .list();
    private static final Column<Role> ROLE =
            Column.choice("role", Role.class, "The party whose test it is. Blank means both.");
    private static final Column<List<BillOption>> RUNS_AS = Column.choice(
                    "runs_as",
                    BillOption.class,
                    "The bill option of the test account. Where several are listed one is enough, and blank means any.")
            .list();
    private static final Column<String> TITLE =
            Column.text("title", "What it tests, in a line.").required();
    private static final Column<String> SOURCE = Column.text("source", "The document and section that it comes from.");
    private static final Column<String> READING =
            Column.text("reading", "Where the plan is unclear or contradicts itself, the reading that is followed.");

    public static final Table<ScenarioRow> TABLE = new Table<>(
                    "scenarios",
                    "Every test of every plan. The applicability table says when each is owed, and the frames table what is"
                            + " exchanged. The shipped rows are model-transcribed.",
                    List.of(PlanRow.REFERENCE, ID, PHASES, ROLE, RUNS_AS, TITLE, SOURCE, READING),
                    row -> new ScenarioRow(
                            row.get(PlanRow.REFERENCE),
                            row.get(ID),
                            row.get(PHASES).isEmpty() ? List.of(2, 3) : row.get(PHASES),
                            row.find(ROLE),
                            row.get(RUNS_AS),
                            row.get(TITLE),
                            row.text(SOURCE.name()),
                            row.text(READING.name()),
                            row.ref()))
            .keyedBy(ID, PlanRow.REFERENCE)
            .checkedBy((rows, tables) -> rows.stream()
                    .flatMap(row -> row.get(PHASES).stream()
                            .filter(phase -> tables.rows(PlanRow.TABLE).stream()
                                    .noneMatch(plan -> plan.plan().equals(row.get(PlanRow.REFERENCE))
                                            && plan.phases().contains(phase)))
                            .map(phase -> row.problem(
                                    PHASES,
                                    "The plan has no phase " + phase
                                            + ". Correct it, or add the phase to the plans table.")))
                    .toList());

    static List<String> ids(Tables tables, String plan) {
        return tables.rows(TABLE).stream()
                .filter(scenario -> scenario.plan().equals(plan))
                .map(ScenarioRow::id)
                .toList();
    }
}
