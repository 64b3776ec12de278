package org.billwright.tables.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanTablesTest {
    private static final Tables TABLES = Tables.shipped();

    @Test
    void holdsAsManyScenariosAsThePlansList() {
        Map<String, Long> counts = TABLES.rows(ScenarioRow.TABLE).stream()
                .collect(Collectors.groupingBy(scenario -> scenario.plan() + scenario.phases(), Collectors.counting()));

        assertThat(counts)
                .isEqualTo(Map.of("ny[1]", 47L, "ny[2, 3]", 42L, "pa[2, 3]", 17L, "dual-rate-ready[2, 3]", 10L));
    }

    @Test
    void everyScenarioHasASubjectFrameAndASource() {
        assertThat(TABLES.rows(ScenarioRow.TABLE)).allSatisfy(scenario -> {
            assertThat(scenario.source()).isNotEmpty();
            assertThat(TABLES.rows(FrameRow.TABLE))
                    .anyMatch(frame -> frame.plan().equals(scenario.plan())
                            && frame.scenario().equals(scenario.id())
                            && frame.part() == FrameRow.Part.SUBJECT);
        });
    }

    @Test
    void everyConditionIsDescribed() {
        assertThat(TABLES.rows(ConditionRow.TABLE))
                .extracting(ConditionRow::condition)
                .containsExactlyInAnyOrder(Condition.values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            applicability | ny,,RRI01,needs,budget_plan,yes,,,,,       | Unknown scenario of the plan ny "RRI01"
            applicability | ny,,RRI001,needs,budget_plans,yes,,,,,     | Did you mean "budget_plan"?
            applicability | ny,,RRI001,needs,late_invoice,held,,,,,    | Did you mean "hold"?
            applicability | ny,,RRI001,needs,,,,,,,                    | Fill in both
            applicability | ny,,RRI001,optional,budget_plan,yes,,,,,   | Only a needs row
            applicability | ny,,RRI001,alternative,,,,,,,              | take its place
            scenarios     | pa,X.1,1,,,A test,,                        | The plan has no phase 1
            frames        | pa,RRI001,F9,,,utility,invoice,,,,,,,,,,,,,,,,         | Unknown scenario of the plan pa
            frames        | ny,RRI001,F9,,,utility,invoice,cancel,F8,,,,,,,,,,,,,, | Unknown earlier frame "F8"
            frames        | ny,RRI001,F9,,,utility,invoice,cancel,,,,,,,,,,,,,,,   | Name the earlier frame
            frames        | ny,RRI001,F9,hold,,utility,invoice,,,,,,,,,,,,,,,,     | such as late_invoice=hold
            """)
    void aRowThatCannotWorkIsRefusedWithItsRemedy(String table, String row, String message, @TempDir Path folder)
            throws IOException {
        String file = table + ".csv";
        Files.writeString(folder.resolve(file), Files.readString(Path.of("decision-tables", file)) + row + "\n");

        assertThatThrownBy(() -> Tables.read(folder))
                .isInstanceOf(InvalidTablesException.class)
                .hasMessageContaining(message);
    }
}
