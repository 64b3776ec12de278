package org.billwright.tables.plans;

import java.util.List;
import org.billwright.tables.RowRef;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** What holds for a whole plan in some of its phases: a row of plans.csv. */
public record PlanRow(
        String plan,
        List<Integer> phases,
        @Nullable String market,
        String name,
        boolean skipLeadIn,
        String note,
        RowRef ref) {

    private static final Column<String> PLAN = Column.text(
                    "plan", "The id by which utilities and the other tables name the plan.")
            .required();
    private static final Column<List<Integer>> PHASES = Column.integer(
                    "phases", "The phases of testing that this row describes.")
            .list()
            .required();
    private static final Column<String> MARKET =
            Column.text("market", "The market that uses the plan.").references("markets", "id");
    private static final Column<String> NAME =
            Column.text("name", "The plan's title.").required();
    private static final Column<Boolean> SKIP_LEAD_IN =
            Column.yesNo("skip_lead_in", "Whether an established participant may start after the lead-in frames.");
    private static final Column<String> NOTE = Column.text("note", "Shown under every list of the plan's scenarios.");

    /** The column by which the other tables name their plan. */
    static final Column<String> REFERENCE =
            Column.text("plan", "The test plan.").required().references("plans", "plan");

    public static final Table<PlanRow> TABLE = new Table<>(
                    "plans",
                    "The certification plans, and what holds for all of a plan's scenarios in a phase.",
                    List.of(PLAN, PHASES, MARKET, NAME, SKIP_LEAD_IN, NOTE),
                    row -> new PlanRow(
                            row.get(PLAN),
                            row.get(PHASES),
                            row.find(MARKET),
                            row.get(NAME),
                            Boolean.TRUE.equals(row.find(SKIP_LEAD_IN)),
                            row.text(NOTE.name()),
                            row.ref()))
            .keyedBy(PLAN, PHASES);
}
