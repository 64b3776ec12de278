package org.billwright.output.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.output.Formats;
import org.billwright.output.RehearsalMark;

/** Grades as text. */
public final class GradesText {
    private static final int STATUS_WIDTH = 13;
    private static final int FRAME_INDENT = 7;
    private static final int MAX_UNMATCHED = 10;

    private GradesText() {}

    /** A line for each scenario, then the frames of those that need attention, or of all. */
    public static String text(Grades grades, boolean everyFrame) {
        ScenarioList list = grades.list();
        WrappedText text = new WrappedText()
                .line(list.utility().name() + " (" + list.utility().id() + ")"
                        + (grades.supplier() == null ? "" : " and the supplier " + grades.supplier()))
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(Arrays.stream(Status.values())
                                .map(status -> grades.count(status) + " " + status.words())
                                .collect(Collectors.joining(", "))
                        + (grades.passedWithRemarks() == 0
                                ? ""
                                : "; " + grades.passedWithRemarks() + " passed with remarks"));
        if (grades.rehearsal()) {
            text.item("", 0, "Rehearsal. " + RehearsalMark.WORDS);
        }
        text.line("");
        boolean chosen = !grades.whole();
        int indent = WrappedText.indentFor(grades.scenarios().stream().map(ScenarioGrade::id));
        for (ScenarioGrade grade : chosen ? grades.scenarios() : grades.applicable()) {
            text.item(
                    StringUtils.rightPad("  " + grade.id(), indent)
                            + grade.status().words(),
                    indent + STATUS_WIDTH,
                    summary(grade));
        }
        grades.applicable().stream()
                .filter(grade -> everyFrame || chosen || needsAttention(grade))
                .forEach(grade -> worksheet(grade, everyFrame || chosen, text));
        if (!grades.unmatched().isEmpty()) {
            text.heading("Part of no scenario");
            grades.unmatched().stream().limit(MAX_UNMATCHED).forEach(citation -> text.item("  -", 4, citation.words()));
            if (grades.unmatched().size() > MAX_UNMATCHED) {
                text.line(
                        "    and " + (grades.unmatched().size() - MAX_UNMATCHED) + " more, which --format json lists");
            }
        }
        text.notes(grades.warnings()).questions(list.questions());
        return (grades.complete()
                        ? text.heading("Every scenario that is owed has passed"
                                + (grades.rehearsal() ? ", as a rehearsal only." : "."))
                        : text)
                .toString();
    }

    private static String summary(ScenarioGrade grade) {
        Scenario scenario = grade.scenario();
        if (!scenario.applies()) {
            return scenario.reason();
        }
        return scenario.title()
                + (scenario.applicability() == Applicability.REQUIRED
                        ? ""
                        : " (" + scenario.applicability().label() + ")")
                + (grade.account() == null ? "" : ", account " + grade.account())
                + Formats.withRemarks(grade.remarkCount());
    }

    private static boolean needsAttention(ScenarioGrade grade) {
        return grade.status() == Status.FAILED
                || grade.status() == Status.INCOMPLETE
                || !grade.remarks().isEmpty()
                || grade.remarkCount() > 0
                || grade.frames().stream().anyMatch(frame -> !frame.earlier().isEmpty());
    }

    private static void worksheet(ScenarioGrade grade, boolean everyFrame, WrappedText text) {
        text.heading(grade.id() + " " + grade.status().words() + ": "
                + grade.scenario().title());
        if (grade.account() != null) {
            text.line("  Account " + grade.account()
                    + (grade.pinned() ? ", as assigned" : ", the best match (--assign chooses another)"));
        }
        grade.remarks().forEach(remark -> text.item("", 2, remark));
        Map<Boolean, List<FrameGrade>> shown =
                grade.frames().stream().collect(Collectors.partitioningBy(frame -> everyFrame || !plainPass(frame)));
        List<String> passed = shown.getOrDefault(false, List.of()).stream()
                .map(frame -> frame.frame().id())
                .toList();
        if (!passed.isEmpty()) {
            text.item("", 2, "Passed: " + Words.all(passed));
        }
        for (FrameGrade frame : shown.getOrDefault(true, List.of())) {
            String label = StringUtils.rightPad("  " + frame.frame().id(), FRAME_INDENT)
                    + frame.status().words();
            Turn next = frame.next();
            if (next == null) {
                text.item(label, FRAME_INDENT + STATUS_WIDTH, frame.found());
            } else {
                text.item(
                        label,
                        FRAME_INDENT + STATUS_WIDTH,
                        "Expected: " + frame.frame().expected());
                detail(text, "Found: " + frame.found());
                detail(text, "Next: " + next.action());
            }
            frame.earlier().forEach(attempt -> detail(text, "Earlier attempt: " + attempt.words()));
            frame.remarks().forEach(remark -> detail(text, "Remark: " + remark));
        }
    }

    private static boolean plainPass(FrameGrade frame) {
        return frame.status() == Status.PASSED
                && frame.earlier().isEmpty()
                && frame.remarks().isEmpty();
    }

    private static void detail(WrappedText text, String line) {
        text.item("", FRAME_INDENT + STATUS_WIDTH, line);
    }
}
