package org.billwright.output.text;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.grading.Attempt;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.tables.sheets.CsvWriter;

/** Grades as text and as CSV. */
public final class GradesText {
    private static final int STATUS_WIDTH = 13;
    private static final int FRAME_INDENT = 7;
    private static final int MOST_UNMATCHED = 10;

    private GradesText() {}

    /** A line for each scenario, then the frames of those that need attention, or of all. */
    public static String text(Grades grades, boolean everyFrame) {
        ScenarioList list = grades.list();
        WrappedText wrappedText = new WrappedText()
                .line(list.utility().name() + " (" + list.utility().id() + ")"
                        + (grades.supplier() == null ? "" : " and the supplier " + grades.supplier()))
                .line(list.plan().name() + ", phase " + list.choices().phase())
                .line(Arrays.stream(Status.values())
                        .map(status -> grades.count(status) + " " + status.words())
                        .collect(Collectors.joining(", ")))
                .line("");
        boolean chosen = grades.scenarios().size() < list.scenarios().size();
        int indent = WrappedText.indentFor(grades.scenarios().stream().map(ScenarioGrade::id));
        for (ScenarioGrade grade : chosen ? grades.scenarios() : grades.applicable()) {
            wrappedText.item(
                    StringUtils.rightPad("  " + grade.id(), indent)
                            + grade.status().words(),
                    indent + STATUS_WIDTH,
                    summary(grade));
        }
        grades.applicable().stream()
                .filter(grade -> everyFrame || chosen || needsAttention(grade))
                .forEach(grade -> worksheet(grade, everyFrame || chosen, wrappedText));
        if (!grades.unmatched().isEmpty()) {
            wrappedText.heading("Part of no scenario");
            grades.unmatched().stream()
                    .limit(MOST_UNMATCHED)
                    .forEach(citation -> wrappedText.item("  -", 4, citation.words()));
            if (grades.unmatched().size() > MOST_UNMATCHED) {
                wrappedText.line(
                        "    and " + (grades.unmatched().size() - MOST_UNMATCHED) + " more, which --format json lists");
            }
        }
        wrappedText.notes(grades.warnings()).questions(list.questions());
        return (grades.complete() ? wrappedText.heading("Every scenario that is owed has passed.") : wrappedText)
                .toString();
    }

    /** A row for each frame, and one for a scenario that has none. */
    public static void csv(Grades grades, Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(
                "id",
                "title",
                "applicability",
                "status",
                "account",
                "frame",
                "frame_status",
                "sender",
                "transaction",
                "expected",
                "found",
                "next",
                "completed",
                "file",
                "interchange",
                "group",
                "control",
                "acknowledgment",
                "earlier_attempts",
                "remarks");
        for (ScenarioGrade grade : grades.scenarios()) {
            Scenario scenario = grade.scenario();
            if (grade.frames().isEmpty()) {
                csv.row(
                        scenario.id(),
                        scenario.title(),
                        scenario.applicability(),
                        grade.status(),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        scenario.reason());
            }
            for (FrameGrade frame : grade.frames()) {
                Optional<Attempt> evidence = Optional.ofNullable(frame.evidence());
                Optional<Citation> sent = evidence.map(Attempt::transaction);
                csv.row(
                        scenario.id(),
                        scenario.title(),
                        scenario.applicability(),
                        grade.status(),
                        grade.account(),
                        frame.frame().id(),
                        frame.status(),
                        frame.frame().row().sender(),
                        frame.frame().transaction(),
                        frame.frame().expected(),
                        frame.found(),
                        frame.next() == null ? "" : frame.next().action(),
                        frame.completed(),
                        sent.map(Citation::file).orElse(""),
                        sent.map(Citation::interchange).orElse(""),
                        sent.map(Citation::group).orElse(""),
                        sent.map(Citation::control).orElse(""),
                        evidence.map(Attempt::acknowledgment)
                                .map(Citation::file)
                                .orElse(""),
                        frame.earlier().stream().map(GradesText::words).collect(Collectors.joining(" ")),
                        String.join(" ", frame.remarks()));
            }
        }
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
                + (grade.account() == null ? "" : ", account " + grade.account());
    }

    private static boolean needsAttention(ScenarioGrade grade) {
        return grade.status() == Status.FAILED
                || grade.status() == Status.INCOMPLETE
                || !grade.remarks().isEmpty()
                || grade.frames().stream().anyMatch(frame -> !frame.earlier().isEmpty());
    }

    private static void worksheet(ScenarioGrade grade, boolean everyFrame, WrappedText wrappedText) {
        wrappedText.heading(grade.id() + " " + grade.status().words() + ": "
                + grade.scenario().title());
        if (grade.account() != null) {
            wrappedText.line("  Account " + grade.account()
                    + (grade.pinned() ? ", as assigned" : ", the best match (--assign chooses another)"));
        }
        grade.remarks().forEach(remark -> wrappedText.item("", 2, remark));
        Map<Boolean, List<FrameGrade>> shown =
                grade.frames().stream().collect(Collectors.partitioningBy(frame -> everyFrame || !plainPass(frame)));
        List<String> passed = shown.getOrDefault(false, List.of()).stream()
                .map(frame -> frame.frame().id())
                .toList();
        if (!passed.isEmpty()) {
            wrappedText.item("", 2, "Passed: " + Words.all(passed));
        }
        for (FrameGrade frame : shown.getOrDefault(true, List.of())) {
            String label = StringUtils.rightPad("  " + frame.frame().id(), FRAME_INDENT)
                    + frame.status().words();
            Turn next = frame.next();
            if (next == null) {
                wrappedText.item(label, FRAME_INDENT + STATUS_WIDTH, frame.found());
            } else {
                wrappedText.item(
                        label,
                        FRAME_INDENT + STATUS_WIDTH,
                        "Expected: " + frame.frame().expected());
                detail(wrappedText, "Found: " + frame.found());
                detail(wrappedText, "Next: " + next.action());
            }
            frame.earlier().forEach(attempt -> detail(wrappedText, "Earlier attempt: " + words(attempt)));
            frame.remarks().forEach(remark -> detail(wrappedText, "Remark: " + remark));
        }
    }

    private static boolean plainPass(FrameGrade frame) {
        return frame.status() == Status.PASSED
                && frame.earlier().isEmpty()
                && frame.remarks().isEmpty();
    }

    private static void detail(WrappedText wrappedText, String text) {
        wrappedText.item("", FRAME_INDENT + STATUS_WIDTH, text);
    }

    private static String words(Attempt attempt) {
        return attempt.transaction().words() + ". " + String.join(" ", attempt.problems());
    }
}
