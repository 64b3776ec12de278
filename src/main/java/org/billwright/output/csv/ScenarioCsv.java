package org.billwright.output.csv;

import java.util.List;
import java.util.function.Consumer;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.json.RehearsalJson;

/** Lists of scenarios, comparisons of two utilities and rehearsals as CSV. */
public final class ScenarioCsv {
    private record ScenarioLine(ScenarioList list, Scenario scenario) {}

    private record ComparisonLine(Comparison comparison, Comparison.Entry entry) {}

    private record RehearsalLine(RehearsalJson.Played scenario, RehearsalJson.File file) {}

    private static final CsvTable<Scenario> SCENARIO = CsvTable.of("id", Scenario::id)
            .and("title", Scenario::title)
            .and("applicability", Scenario::applicability)
            .and("reason", Scenario::reason)
            .and("rule", Scenario::rule)
            .and("frames", ScenarioCsv::frames)
            .and("source", scenario -> scenario.row().source())
            .and("reading", scenario -> scenario.row().reading());

    private static final CsvTable<ScenarioLine> SCENARIOS = CsvTable.<ScenarioLine>of(
                    "utility", line -> line.list().utility().id())
            .and("plan", line -> line.list().plan().plan())
            .and("phase", line -> line.list().choices().phase())
            .and(ScenarioLine::scenario, SCENARIO);

    private static final CsvTable<ComparisonLine> COMPARISON = CsvTable.<ComparisonLine>of(
                    "utility", line -> line.comparison().utility())
            .and("certified_with", line -> line.comparison().certifiedWith())
            .and(ComparisonLine::entry, CsvTable.of(Comparison.Entry.class));

    private static final CsvTable<RehearsalLine> REHEARSAL = CsvTable.<RehearsalLine>of(
                    "scenario", line -> line.scenario().id())
            .and("account", line -> line.scenario().account())
            .and(RehearsalLine::file, CsvTable.of(RehearsalJson.File.class));

    private ScenarioCsv() {}

    public static void write(ScenarioList list, Appendable out) {
        SCENARIOS.write(
                list.scenarios().stream()
                        .map(scenario -> new ScenarioLine(list, scenario))
                        .toList(),
                out);
    }

    public static void write(Comparison comparison, Appendable out) {
        COMPARISON.write(
                comparison.scenarios().stream()
                        .map(entry -> new ComparisonLine(comparison, entry))
                        .toList(),
                out);
    }

    /** A row for each file. */
    public static void write(Rehearsal rehearsal, Appendable out) {
        Consumer<RehearsalLine> rows = REHEARSAL.open(out);
        for (RehearsalJson.Played scenario : RehearsalJson.of(rehearsal).scenarios()) {
            scenario.files().forEach(file -> rows.accept(new RehearsalLine(scenario, file)));
        }
    }

    private static List<String> frames(Scenario scenario) {
        return scenario.frames().stream()
                .filter(frame -> scenario.applies() && !frame.waived())
                .map(frame -> frame.id() + " " + frame.row().sender().label() + " " + frame.transaction())
                .toList();
    }
}
