package org.billwright.output.csv;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.billwright.certification.grading.Attempt;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.jspecify.annotations.Nullable;

/** Grades as CSV: a row for each frame, and one for a scenario that has none. */
public final class GradesCsv {
    private record GradeLine(ScenarioGrade grade, @Nullable FrameGrade frame) {}

    private static final CsvTable<Citation> TRANSACTION = CsvTable.of("file", Citation::file)
            .and("interchange", Citation::interchange)
            .and("group", Citation::group)
            .and("control", Citation::control);

    private static final CsvTable<Attempt> EVIDENCE = CsvTable.of(Attempt::transaction, TRANSACTION)
            .and(
                    "acknowledgment",
                    attempt -> attempt.acknowledgment() == null
                            ? null
                            : attempt.acknowledgment().file());

    private static final CsvTable<FrameGrade> FRAME = CsvTable.<FrameGrade>of(
                    "frame", grade -> grade.frame().id())
            .and("frame_status", FrameGrade::status)
            .and("sender", grade -> grade.frame().row().sender())
            .and("transaction", grade -> grade.frame().transaction())
            .and("expected", grade -> grade.frame().expected())
            .and("found", FrameGrade::found)
            .and("next", grade -> grade.next() == null ? null : grade.next().action())
            .and("completed", FrameGrade::completed)
            .and(FrameGrade::evidence, EVIDENCE)
            .and(
                    "earlier_attempts",
                    grade -> grade.earlier().stream().map(Attempt::words).collect(Collectors.joining(" ")));

    private static final CsvTable<GradeLine> GRADES = CsvTable.<GradeLine>of(
                    "id", line -> line.grade().id())
            .and("title", line -> line.grade().scenario().title())
            .and("applicability", line -> line.grade().scenario().applicability())
            .and("status", line -> line.grade().status())
            .and("account", line -> line.frame() == null ? null : line.grade().account())
            .and(GradeLine::frame, FRAME)
            .and(
                    "remarks",
                    line -> line.frame() == null
                            ? line.grade().scenario().reason()
                            : String.join(" ", line.frame().remarks()));

    private GradesCsv() {}

    public static void write(Grades grades, Appendable out) {
        Consumer<GradeLine> rows = GRADES.open(out);
        for (ScenarioGrade grade : grades.scenarios()) {
            if (grade.frames().isEmpty()) {
                rows.accept(new GradeLine(grade, null));
            }
            grade.frames().forEach(frame -> rows.accept(new GradeLine(grade, frame)));
        }
    }
}
