package org.billwright.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Check;
import org.billwright.tables.acceptance.CodeList;
import org.billwright.tables.acceptance.Holiday;
import org.billwright.tables.acceptance.Practice;
import org.billwright.tables.acceptance.Rate;
import org.billwright.tables.acceptance.RequiredData;
import org.billwright.tables.acceptance.SeparateSupplier;
import org.billwright.tables.acceptance.StaffRule;
import org.billwright.tables.acceptance.Tolerance;
import org.billwright.tables.exceptions.Threshold;
import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.CheckCost;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.PlanRow;
import org.billwright.tables.plans.QuestionRow;
import org.billwright.tables.plans.RehearsalLayout;
import org.billwright.tables.plans.ScenarioRow;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Table;

/** Every decision table, in the order of a workbook's sheets. */
public final class TableCatalog {
    public static final List<Table<?>> PARTIES = List.of(Market.TABLE, UtilityProfile.TABLE);

    public static final List<Table<?>> ACCEPTANCE = List.of(
            Check.TABLE,
            AcceptanceRow.TABLE,
            StaffRule.TABLE,
            RequiredData.TABLE,
            CodeList.TABLE,
            Tolerance.TABLE,
            Practice.TABLE,
            Holiday.TABLE,
            Rate.TABLE,
            SeparateSupplier.TABLE);

    public static final List<Table<?>> CERTIFICATION = List.of(
            PlanRow.TABLE,
            ScenarioRow.TABLE,
            ApplicabilityRow.TABLE,
            QuestionRow.TABLE,
            FrameRow.TABLE,
            ConditionRow.TABLE,
            CheckCost.TABLE,
            RehearsalLayout.TABLE);

    public static final List<Table<?>> ALL = Stream.of(
                    PARTIES, ACCEPTANCE, List.<Table<?>>of(Threshold.TABLE), CERTIFICATION)
            .flatMap(List::stream)
            .toList();

    private TableCatalog() {}

    public static Table<?> named(String name) {
        return find(name)
                .orElseThrow(() -> BillwrightException.notFound(NameSuggestions.unknown("table", name, names())));
    }

    public static Optional<Table<?>> find(String name) {
        String bare = NameSuggestions.fold(name).replaceFirst("\\.csv$", "");
        return ALL.stream()
                .filter(table -> NameSuggestions.fold(table.name()).equals(bare))
                .findFirst();
    }

    public static List<String> names() {
        return ALL.stream().map(Table::name).toList();
    }
}
