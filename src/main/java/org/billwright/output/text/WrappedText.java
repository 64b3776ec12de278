package org.billwright.output.text;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;
import org.billwright.certification.scenarios.Question;
import org.billwright.tables.UtilityProfile;

/** Text for a terminal: paragraphs that wrap under their own label. */
public final class WrappedText {
    private static final int WIDTH = 110;

    private final StringBuilder text = new StringBuilder();

    public WrappedText line(String line) {
        text.append(line.stripTrailing()).append('\n');
        return this;
    }

    public WrappedText heading(String heading) {
        return line("").line(heading);
    }

    /** The label stands in the first {@code indent} columns, or pushes the first line along if it is longer. */
    public WrappedText item(String label, int indent, String paragraph) {
        String margin = " ".repeat(indent);
        String first =
                label.length() < indent ? (label + margin).substring(0, indent) : label + (indent == 0 ? "" : " ");
        return line(first + WordUtils.wrap(paragraph, WIDTH - indent, "\n" + margin, false));
    }

    public WrappedText notes(List<String> notes) {
        if (!notes.isEmpty()) {
            heading("Notes");
            notes.forEach(note -> item("  -", 4, note));
        }
        return this;
    }

    public WrappedText questions(List<Question> questions) {
        if (!questions.isEmpty()) {
            heading("Ask the utility");
        }
        int number = 0;
        for (Question question : questions) {
            item("  " + ++number + ".", 5, question.question());
            if (!question.scenarios().isEmpty()) {
                item("", 5, "Decides " + String.join(", ", question.scenarios()) + ".");
            }
            if (!question.details().isEmpty()) {
                item("", 5, "Shapes the frames of " + String.join(", ", question.details()) + ".");
            }
            item("", 5, howToAnswer(question));
        }
        return this;
    }

    private static String howToAnswer(Question question) {
        String option = "Answer with --set " + question.column() + "=";
        if (question.values().isEmpty()) {
            return option + "VALUE";
        }
        boolean several = UtilityProfile.TABLE.columns().stream()
                .anyMatch(column -> column.name().equals(question.column()) && column.isList());
        return option + String.join("|", question.values()) + (several ? " (several take commas)" : "");
    }

    /** Room for the longest of the ids, with a margin on either side. */
    public static int indentFor(Stream<String> ids) {
        return ids.mapToInt(String::length).max().orElse(0) + 4;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
