package org.billwright.output.csv;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.billwright.certification.grading.Attempt;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.jspecify.annotations.Nullable;

/** Certifications, their journals and their grades as CSV. */
public final class CertificationCsv {

    public static final CsvTable<CertificationSummaryJson> CERTIFICATIONS = CsvTable.of(
                    "id", CertificationSummaryJson::id)
            .and("utility", CertificationSummaryJson::utility)
            .and("supplier", CertificationSummaryJson::supplier)
            .and("supplier_name", summary -> summary.terms().supplierName())
            .and("phase", CertificationSummaryJson::phase)
            .and("created_at", CertificationSummaryJson::createdAt)
            .and("changed_at", CertificationSummaryJson::changedAt)
            .and("files", CertificationSummaryJson::files)
            .and(CertificationSummaryJson::progress, CsvTable.of(CertificationRecord.Progress.class))
            .and("closed_at", CertificationSummaryJson::closedAt);

    public static final CsvTable<EntryJson> JOURNAL = CsvTable.of("number", EntryJson::number)
            .and("recorded_at", EntryJson::recordedAt)
            .and("author", EntryJson::author)
            .and("type", EntryJson::type)
            .and("text", EntryJson::text)
            .and("withdrawn", EntryJson::withdrawn);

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
                            : String.join(" ", line.frame().remarks()))
            .and("rehearsal", line -> line.grade().rehearsal());

    private CertificationCsv() {}

    private record GradeLine(ScenarioGrade grade, @Nullable FrameGrade frame) {}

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
