package org.billwright.tables.plans;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Labelled;
import org.billwright.tables.RowRef;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.MisreadCellException;
import org.jspecify.annotations.Nullable;

/**
 * One condition on a set of scenarios: a row of applicability.csv.
 *
 * @param scenarios ids, in which a final {@code *} stands for any ending
 * @param anyOf the settings of which a {@link Effect#NEEDS} row needs one; all are in {@code column}
 * @param offerIsEnough whether it counts that the utility offers the value, even if the supplier does not test it
 */
public record ApplicabilityRow(
        String plan,
        List<Integer> phases,
        List<String> scenarios,
        Effect effect,
        @Nullable String column,
        List<Setting> anyOf,
        boolean offerIsEnough,
        List<String> instead,
        String tests,
        String otherwise,
        String source,
        RowRef ref) {

    /** What a row does to its scenarios. */
    public enum Effect implements Labelled {
        /** They apply only where the utility's column has one of the values. */
        NEEDS,
        /** They apply to every supplier, unless another row says otherwise. */
        ALWAYS,
        OPTIONAL,
        /** Passing the scenarios under {@code instead} does as well. */
        ALTERNATIVE,
        /** They do not apply to a supplier that tests usage history only. */
        BILLING,
        /** They, or their side frames, apply only where the utility supports the transactions. */
        SUPPORTED
    }

    private static final Column<List<Integer>> PHASES = Column.integer(
                    "phases", "The phases in which the row counts. Blank means all.")
            .list();
    private static final Column<List<String>> SCENARIOS = Column.text(
                    "scenarios", "Their ids. A star at the end stands for any ending, as in RRI*.")
            .list()
            .required();
    private static final Column<Effect> EFFECT = Column.choice(
            "effect",
            Effect.class,
            "Needs: owed only where the utility's column has one of the values. Always: owed by all. Optional: never"
                    + " owed. Alternative: the scenarios under instead do as well. Billing: left out for a supplier"
                    + " that tests usage history only. Supported: left out where the utility does not support the"
                    + " transaction. Blank means needs.");
    private static final Column<String> COLUMN =
            Column.oneOf("column", UtilityProfile.TABLE.columnNames(), "For needs: a column of the utilities table.");
    private static final Column<List<String>> VALUES = Column.text(
                    "values", "For needs: the values of that column, of which one is enough.")
            .list();
    private static final Column<Boolean> OFFER_IS_ENOUGH = Column.yesNo(
            "offer_is_enough", "Yes if the utility need only offer the value, whether or not the supplier tests it.");
    private static final Column<List<String>> INSTEAD = Column.text(
                    "instead", "For alternative: the scenarios that together take the place of these.")
            .list();
    private static final Column<String> TESTS = Column.text("tests", "Words that finish the sentence: It tests ...");
    private static final Column<String> OTHERWISE =
            Column.text("otherwise", "For needs: words that finish the sentence: ... and this utility ...");
    private static final Column<String> SOURCE =
            Column.text("source", "Where the plan says so. For supported, the reason quotes it.");

    public static final Table<ApplicabilityRow> TABLE = new Table<>(
                    "applicability",
                    "When a scenario is owed. Every row that names a scenario must hold, and a scenario that no row names is"
                            + " required.",
                    List.of(
                            PlanRow.REFERENCE,
                            PHASES,
                            SCENARIOS,
                            EFFECT,
                            COLUMN,
                            VALUES,
                            OFFER_IS_ENOUGH,
                            INSTEAD,
                            TESTS,
                            OTHERWISE,
                            SOURCE),
                    ApplicabilityRow::of)
            .keyedBy(SCENARIOS, PlanRow.REFERENCE, PHASES, EFFECT, COLUMN, VALUES)
            .checkedBy(new SettingCheck(VALUES, row -> of(row).anyOf()))
            .checkedBy((rows, tables) -> rows.stream()
                    .flatMap(row -> Stream.concat(unknownIn(row, SCENARIOS, tables), unknownIn(row, INSTEAD, tables)))
                    .toList());

    public boolean covers(ScenarioRow scenario, int phase) {
        return plan.equals(scenario.plan())
                && (phases.isEmpty() || phases.contains(phase))
                && scenarios.stream().anyMatch(pattern -> matches(pattern, scenario.id()));
    }

    /** Whether the scenario is one of those that can take the place of this row's. */
    public boolean givesWayTo(ScenarioRow scenario) {
        return plan.equals(scenario.plan()) && instead.stream().anyMatch(pattern -> matches(pattern, scenario.id()));
    }

    private static boolean matches(String pattern, String id) {
        return pattern.endsWith("*")
                ? id.regionMatches(true, 0, pattern, 0, pattern.length() - 1)
                : id.equalsIgnoreCase(pattern);
    }

    private static ApplicabilityRow of(Row row) {
        Effect effect = Objects.requireNonNullElse(row.find(EFFECT), Effect.NEEDS);
        if (effect == Effect.ALTERNATIVE && row.get(INSTEAD).isEmpty()) {
            throw row.invalid(INSTEAD, "An alternative needs the scenarios that can take its place. List them.");
        }
        if (effect != Effect.NEEDS && row.find(COLUMN) != null) {
            throw row.invalid(COLUMN, "Only a needs row looks at a column. Clear the cell, or make the effect needs.");
        }
        List<Setting> anyOf = effect == Effect.NEEDS ? settings(row) : List.of();
        String tests = row.text(TESTS.name());
        String otherwise = row.text(OTHERWISE.name());
        return new ApplicabilityRow(
                row.get(PlanRow.REFERENCE),
                row.get(PHASES),
                row.get(SCENARIOS),
                effect,
                row.find(COLUMN),
                anyOf,
                Boolean.TRUE.equals(row.find(OFFER_IS_ENOUGH)),
                row.get(INSTEAD),
                tests.isEmpty() ? anyOf.stream().map(Setting::toString).collect(Collectors.joining(" or ")) : tests,
                otherwise.isEmpty() ? "does not have that" : otherwise,
                row.text(SOURCE.name()),
                row.ref());
    }

    private static List<Setting> settings(Row row) {
        String column = row.find(COLUMN);
        if (column == null || row.get(VALUES).isEmpty()) {
            throw row.invalid(
                    column == null ? COLUMN : VALUES,
                    "A needs row names a column of the utilities table and its values. Fill in both.");
        }
        try {
            return row.get(VALUES).stream()
                    .map(value -> Setting.of(column, value))
                    .toList();
        } catch (MisreadCellException e) {
            throw row.invalid(VALUES, String.valueOf(e.getMessage()));
        }
    }

    private static Stream<TableProblem> unknownIn(Row row, Column<List<String>> column, Tables tables) {
        String plan = row.get(PlanRow.REFERENCE);
        List<String> ids = ScenarioRow.ids(tables, plan);
        return row.get(column).stream()
                .filter(pattern -> ids.stream().noneMatch(id -> matches(pattern, id)))
                .map(pattern ->
                        row.problem(column, NameSuggestions.unknown("scenario of the plan " + plan, pattern, ids)));
    }
}
