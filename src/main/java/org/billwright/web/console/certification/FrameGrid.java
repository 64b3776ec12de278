package org.billwright.web.console.certification;

import java.util.Comparator;
import java.util.List;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.output.Formats;
import org.billwright.web.console.ui.ConsoleUrl;
import org.jspecify.annotations.Nullable;

/**
 * The scenarios that apply, by the numbers of their frames.
 *
 * @param status shows only the scenarios that have it
 * @param turn shows only the scenarios that wait for this party
 * @param refused the files that were just dropped, if some of them could not be read
 */
record FrameGrid(
        CertificationView view,
        @Nullable Status status,
        @Nullable Role turn,
        List<ProfileField> practices,
        @Nullable AddedFiles refused) {
    static final int MAX_LISTED = 200;

    /** What became of the files that were read. */
    static String taken(AddedFiles added) {
        return Formats.count(added.added().size(), "file") + " added."
                + (added.repeats().isEmpty()
                        ? ""
                        : " " + Formats.number(added.repeats().size()) + " had been added before.");
    }

    List<ScenarioGrade> rows() {
        return view.grades().applicable().stream()
                .filter(grade ->
                        (status == null || grade.status() == status) && (turn == null || waitsFor(grade, turn)))
                .toList();
    }

    /** F3a and F3b share the column F3. */
    List<String> columns() {
        return view.grades().applicable().stream()
                .flatMap(grade -> grade.frames().stream())
                .map(FrameGrid::column)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    long waitingFor(Role party) {
        return view.grades().applicable().stream()
                .filter(grade -> waitsFor(grade, party))
                .count();
    }

    /** A second click on a filter takes it off. */
    ConsoleUrl toggle(Status wanted) {
        return view.address().with("status", wanted == status ? null : wanted);
    }

    ConsoleUrl toggle(Role wanted) {
        return view.address().with("turn", wanted == turn ? null : wanted);
    }

    static List<FrameGrade> cell(ScenarioGrade grade, String column) {
        return grade.frames().stream()
                .filter(frame -> column(frame).equals(column))
                .toList();
    }

    /** Such as 810; empty for a step that has no set of its own. */
    static String set(FrameGrade frame) {
        Kind kind = frame.frame().row().kind();
        return kind == null ? "" : kind.set();
    }

    static String describe(ScenarioGrade grade, FrameGrade frame) {
        return "%s %s, the %s's %s: %s"
                .formatted(
                        grade.id(),
                        frame.frame().id(),
                        frame.frame().row().sender().words(),
                        frame.frame().transaction(),
                        frame.status().words());
    }

    private static String column(FrameGrade frame) {
        return frame.frame().id().replaceFirst("(?<=\\d)\\D+$", "");
    }

    private static boolean waitsFor(ScenarioGrade grade, Role party) {
        Turn next = grade.next();
        return next != null && next.party() == party;
    }
}
