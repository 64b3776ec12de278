package org.billwright.output.text;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.ScenarioFiles;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.Comparison.Entry;
import org.billwright.certification.scenarios.Comparison.Gap;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.Formats;

/** Lists of scenarios, comparisons and rehearsals as text. */
public final class ScenarioText {
    private static final List<Applicability> ORDER =
            List.of(Applicability.REQUIRED, Applicability.OPTIONAL, Applicability.UNDETERMINED, Applicability.EXCLUDED);

    private ScenarioText() {}

    public static String text(ScenarioList list, boolean withFrames) {
        WrappedText text = new WrappedText()
                .line(list.utility().name() + " (" + list.utility().id() + ")")
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(ORDER.stream()
                        .map(answer -> list.count(answer) + " " + answer.label())
                        .collect(Collectors.joining(", ")));
        int indent = WrappedText.indentFor(list.scenarios().stream().map(Scenario::id));
        for (Applicability answer : ORDER) {
            if (list.count(answer) > 0) {
                text.heading(StringUtils.capitalize(answer.label()));
            }
            list.scenarios().stream()
                    .filter(scenario -> scenario.applicability() == answer)
                    .forEach(scenario -> describe(scenario, text, indent, withFrames));
        }
        return text.notes(list.notes()).questions(list.questions()).toString();
    }

    private static void describe(Scenario scenario, WrappedText text, int indent, boolean withFrames) {
        text.item("  " + scenario.id(), indent, scenario.title())
                .item("", indent, scenario.reason() + " [" + scenario.rule() + "]");
        if (!scenario.applies()) {
            return;
        }
        if (!scenario.row().reading().isEmpty()) {
            text.item("", indent, "Reading: " + scenario.row().reading());
        }
        for (Frame frame : scenario.frames()) {
            String label = " ".repeat(indent) + frame.id();
            if (withFrames) {
                text.item(label, indent + 5, frame.instructions());
            } else if (frame.waiver() != null) {
                text.item(label, indent + 5, frame.waiver());
            }
        }
    }

    public static void print(Comparison comparison, PrintWriter out) {
        WrappedText text = new WrappedText()
                .line("What a supplier certified with " + comparison.certifiedWith() + " still owes "
                        + comparison.utility() + ", phase " + comparison.phase())
                .line(Arrays.stream(Gap.values())
                        .map(gap -> with(gap, comparison).size() + " " + gap.label())
                        .collect(Collectors.joining(", ")));
        int indent = WrappedText.indentFor(comparison.scenarios().stream().map(Entry::id));
        for (Gap gap : Gap.values()) {
            List<Entry> entries = with(gap, comparison);
            if (entries.isEmpty()) {
                continue;
            }
            text.heading(heading(gap, comparison));
            if (gap == Gap.COVERED || gap == Gap.EXCLUDED) {
                text.item("", 2, entries.stream().map(Entry::id).collect(Collectors.joining(", ")));
            } else {
                entries.forEach(entry ->
                        text.item("  " + entry.id(), indent, entry.title()).item("", indent, entry.reason()));
            }
        }
        out.print(text.notes(comparison.notes()).questions(comparison.questions()));
    }

    private static String heading(Gap gap, Comparison comparison) {
        return switch (gap) {
            case OWED -> "Still owed";
            case DIFFERS -> "Tested before, but not in full";
            case UNDETERMINED -> "Undetermined";
            case OPTIONAL -> "Optional";
            case COVERED -> "Already passed with " + comparison.certifiedWith();
            case EXCLUDED -> "Not asked by " + comparison.utility();
        };
    }

    private static List<Entry> with(Gap gap, Comparison comparison) {
        return comparison.scenarios().stream()
                .filter(entry -> entry.gap() == gap)
                .toList();
    }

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
