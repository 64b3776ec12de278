package org.billwright.certification.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.ScenarioRow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every scenario gets one answer for every profile. The columns have too many combinations to try together, but an
 * answer can depend only on the columns that the scenario's rows name, so each such group is tried in full.
 * Those runs leave {@code unsupported} blank, since it would exclude most scenarios; it is tried in full on its own.
 */
class EveryProfileTest {
    private static final Map<String, List<String>> CELLS = Map.of(
            "bill_options", subsets("dual", "rate-ready", "bill-ready"),
            "commodities", subsets("electric", "gas"),
            "meter_types",
                    Stream.concat(Stream.of("none"), subsets("demand", "interval", "time-of-use", "unmetered").stream())
                            .toList(),
            "payment_method", List.of("", "pay-as-you-get-paid", "purchase-receivables"),
            "budget_plan", List.of("", "yes", "no"),
            "invoice_loop", List.of("", "yes", "no"),
            "late_invoice", List.of("", "hold", "resubmit"),
            "cancel_rebill", List.of("", "restate-only", "cancel-then-restate"),
            "negative_remittance", List.of("", "hold", "zero", "negative"),
            "unsupported", subsets("248", "568", "820", "824", "850"));

    @ParameterizedTest
    @CsvSource({"ny, 1", "ny, 3", "pa, 3", "dual-rate-ready, 3"})
    void everyCombinationOfTheColumnsThatAScenarioReads(String plan, int phase) {
        Set<Set<String>> groups = Tables.shipped().rows(ScenarioRow.TABLE).stream()
                .filter(scenario ->
                        scenario.plan().equals(plan) && scenario.phases().contains(phase))
                .map(scenario -> Tables.shipped().rows(ApplicabilityRow.TABLE).stream()
                        .filter(row -> row.covers(scenario, phase) && row.column() != null)
                        .map(ApplicabilityRow::column)
                        .collect(Collectors.toSet()))
                .collect(Collectors.toCollection(HashSet::new));
        groups.add(Set.of("unsupported"));
        Random random = new Random(phase);
        for (Set<String> group : groups) {
            if (groups.stream().anyMatch(wider -> wider.size() > group.size() && wider.containsAll(group))) {
                continue;
            }
            for (Map<String, String> cells : combinations(List.copyOf(group))) {
                cells.putIfAbsent("unsupported", "");
                new TreeMap<>(CELLS)
                        .forEach((column, values) ->
                                cells.putIfAbsent(column, values.get(random.nextInt(values.size()))));
                cells.put("test_plan", plan);
                check(
                        ExampleScenarios.SCENARIOS.list(
                                Tables.shipped().utilities().describedBy(Overrides.of(cells)), Choices.inPhase(phase)),
                        cells);
            }
        }
    }

    private static void check(ScenarioList list, Map<String, String> cells) {
        assertThat(list.scenarios()).extracting(Scenario::id).isNotEmpty().doesNotHaveDuplicates();
        for (Scenario scenario : list.scenarios()) {
            String opening = scenario.id() + " is " + scenario.applicability().label() + ": ";
            List<String> asked = list.questions().stream()
                    .filter(question -> question.scenarios().contains(scenario.id()))
                    .map(Question::column)
                    .toList();
            assertThat(scenario.reason().startsWith(opening)
                            && scenario.reason().length() > opening.length() + 10
                            && scenario.rule().table().equals("applicability")
                            && !scenario.paths().isEmpty()
                            && asked.isEmpty() == (scenario.applicability() != Applicability.UNDETERMINED)
                            && asked.stream()
                                    .allMatch(column -> cells.get(column).isEmpty()
                                            && scenario.reason().contains(column)))
                    .withFailMessage(() -> scenario.reason() + " for " + cells)
                    .isTrue();
        }
    }

    private static List<Map<String, String>> combinations(List<String> columns) {
        if (columns.isEmpty()) {
            return List.of(new HashMap<>());
        }
        List<Map<String, String>> all = new ArrayList<>();
        for (String value : CELLS.get(columns.get(0))) {
            for (Map<String, String> rest : combinations(columns.subList(1, columns.size()))) {
                rest.put(columns.get(0), value);
                all.add(rest);
            }
        }
        return all;
    }

    /** The empty one is the blank cell. */
    private static List<String> subsets(String... values) {
        return IntStream.range(0, 1 << values.length)
                .mapToObj(bits -> IntStream.range(0, values.length)
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(i -> values[i])
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
