package org.billwright.output.text;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;

/** A list of scenarios as text. */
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
}
