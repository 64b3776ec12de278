package org.billwright.output.text;

import java.nio.file.Path;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.ScenarioFiles;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.Formats;

/** What a rehearsal holds as text. */
public final class RehearsalText {
    private RehearsalText() {}

    /** A line for each scenario, and one for each file that is wrong on purpose. */
    public static String text(Rehearsal rehearsal, Path folder) {
        ScenarioList list = rehearsal.list();
        int scenarios = rehearsal.scenarios().size();
        WrappedText text = new WrappedText()
                .line(list.utility().name() + " (" + rehearsal.utility() + ") and the supplier " + rehearsal.supplier())
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(Formats.count(rehearsal.fileCount(), "file") + " for " + Formats.count(scenarios, "scenario")
                        + " in " + folder)
                .line("");
        int indent = WrappedText.indentFor(rehearsal.scenarios().stream()
                .map(scenarioFiles -> scenarioFiles.scenario().id()));
        for (ScenarioFiles scenarioFiles : rehearsal.scenarios()) {
            text.item(
                    "  " + scenarioFiles.scenario().id(),
                    indent,
                    scenarioFiles.scenario().title() + " ("
                            + (scenarioFiles.account() == null ? "" : "account " + scenarioFiles.account() + ", ")
                            + Formats.count(scenarioFiles.files().size(), "file") + ")");
            scenarioFiles.files().stream()
                    .filter(file -> file.fault() != null)
                    .forEach(file -> text.item("", indent + 2, file.name() + " fails " + file.fault() + " on purpose"));
        }
        return text.notes(rehearsal.notes()).toString();
    }
}
