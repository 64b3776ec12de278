package org.billwright.output.text;

import java.nio.file.Path;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.ScenarioFiles;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.output.json.RehearsalJson;
import org.billwright.tables.sheets.CsvWriter;

/** What a rehearsal holds, as text and as CSV. */
public final class RehearsalText {
    private RehearsalText() {}

    /** A line for each scenario, and one for each file that is wrong on purpose. */
    public static String text(Rehearsal rehearsal, Path folder) {
        ScenarioList list = rehearsal.list();
        int scenarios = rehearsal.exchanges().size();
        WrappedText text = new WrappedText()
                .line(list.utility().name() + " (" + rehearsal.utility() + ") and the supplier " + rehearsal.supplier())
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(Words.count(rehearsal.fileCount(), "file") + " for " + Words.count(scenarios, "scenario") + " in "
                        + folder)
                .line("");
        int indent = WrappedText.indentFor(rehearsal.exchanges().stream()
                .map(scenarioFiles -> scenarioFiles.scenario().id()));
        for (ScenarioFiles scenarioFiles : rehearsal.exchanges()) {
            text.item(
                    "  " + scenarioFiles.scenario().id(),
                    indent,
                    scenarioFiles.scenario().title() + " ("
                            + (scenarioFiles.account() == null ? "" : "account " + scenarioFiles.account() + ", ")
                            + Words.count(scenarioFiles.files().size(), "file") + ")");
            scenarioFiles.files().stream()
                    .filter(file -> file.fault() != null)
                    .forEach(file -> text.item("", indent + 2, file.name() + " fails " + file.fault() + " on purpose"));
        }
        return text.notes(rehearsal.notes()).toString();
    }

    /** A row for each file. */
    public static void csv(Rehearsal rehearsal, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row("scenario", "account", "path", "frames", "sender", "set", "kind", "sent_at", "fault");
        for (RehearsalJson.Played scenario : RehearsalJson.of(rehearsal).scenarios()) {
            for (RehearsalJson.File file : scenario.files()) {
                csv.row(
                        scenario.id(),
                        scenario.account(),
                        file.path(),
                        file.frames(),
                        file.sender(),
                        file.set(),
                        file.kind(),
                        file.sentAt(),
                        file.fault());
            }
        }
    }
}
