package org.billwright.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.grading.Attempt;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.FrameGrade;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.output.Formats;
import org.billwright.output.report.Chapter.Fact;
import org.billwright.output.report.Chapter.ReportColumn;
import org.billwright.tables.plans.FrameRow;
import org.jspecify.annotations.Nullable;

/** One scenario's frames, with what was expected, what was found and where it can be seen. */
final class WorksheetChapter {
    private static final List<ReportColumn> COLUMNS = List.of(
            new ReportColumn("Frame", 11),
            new ReportColumn("Transaction", 24),
            new ReportColumn("Expected result", 38),
            new ReportColumn("Actual result", 40),
            new ReportColumn("Status", 17),
            new ReportColumn("Completed", 16),
            new ReportColumn("Evidence", 61));

    private WorksheetChapter() {}

    static Chapter of(ScenarioGrade grade, ReportCover cover) {
        Scenario scenario = grade.scenario();
        ReportCell status = ReportCell.of(grade.status());
        Turn next = grade.next();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(
                        "Result",
                        grade.completed() == null
                                ? status
                                : new ReportCell(
                                        status.text() + " on " + grade.completed()
                                                + Formats.withRemarks(grade.remarkCount()),
                                        grade.status(),
                                        null)),
                Fact.of(
                        "Rehearsal",
                        grade.rehearsal()
                                ? "Billwright wrote some or all of this evidence, so it proves nothing of either party's system."
                                : null),
                Fact.of(
                        "Account",
                        grade.account() == null
                                ? null
                                : grade.account()
                                        + (grade.pinned() ? ", as assigned" : ", the best match in the files")),
                Fact.of("Commodity", grade.commodity() == null ? null : Formats.title(grade.commodity())),
                Fact.of("Next", next == null ? null : next.action()),
                Fact.of("Applies", scenario.reason()),
                Fact.of("Source", scenario.row().source()),
                Fact.of("Reading", scenario.row().reading())));
        grade.remarks().forEach(remark -> facts.add(Fact.of("Remark", remark)));
        return new Chapter(
                grade.id(),
                grade.id() + ": " + scenario.title(),
                false,
                facts,
                COLUMNS,
                grade.frames().stream().map(frame -> row(frame, cover)).toList(),
                List.of());
    }

    private static List<ReportCell> row(FrameGrade grade, ReportCover cover) {
        Frame frame = grade.frame();
        FrameRow row = frame.row();
        return List.of(
                ReportCell.of(frame.id(), row.part() == FrameRow.Part.LEAD_IN ? "lead-in" : null),
                ReportCell.of(StringUtils.capitalize(row.sender().words()) + ": " + frame.transaction(), row.script()),
                ReportCell.of(frame.expected()),
                actual(grade, cover),
                ReportCell.of(grade.status()),
                ReportCell.of(grade.completed()),
                evidence(grade.evidence(), cover));
    }

    private static ReportCell actual(FrameGrade grade, ReportCover cover) {
        Attempt evidence = grade.evidence();
        ReportCell latest = ReportCell.of(Stream.of(
                        Stream.of(evidence == null ? grade.found() : outcome(evidence)),
                        Stream.ofNullable(grade.next()).map(next -> "Next: " + next.action()),
                        grade.remarks().stream().map(remark -> "Remark: " + remark))
                .flatMap(lines -> lines));
        return ReportCell.join(
                Stream.concat(Stream.of(latest), grade.earlier().stream().map(attempt -> earlier(attempt, cover))));
    }

    private static String outcome(Attempt attempt) {
        if (!attempt.problems().isEmpty()) {
            return String.join(" ", attempt.problems());
        }
        return attempt.acknowledgment() == null ? "Sent as expected." : "Sent as expected, and acknowledged.";
    }

    private static ReportCell earlier(Attempt attempt, ReportCover cover) {
        Citation sent = attempt.transaction();
        return ReportCell.join(Stream.of(
                ReportCell.of("Earlier attempt: " + Citations.what(sent) + " (" + sent.controls() + "). "
                        + String.join(" ", attempt.problems())),
                Citations.file(sent, cover)));
    }

    private static ReportCell evidence(@Nullable Attempt attempt, ReportCover cover) {
        if (attempt == null) {
            return ReportCell.of();
        }
        Citation sent = attempt.transaction();
        return ReportCell.join(Stream.concat(
                Stream.of(ReportCell.of(Citations.what(sent), sent.controls()), Citations.file(sent, cover)),
                Stream.ofNullable(attempt.acknowledgment())
                        .flatMap(receipt -> Stream.of(
                                ReportCell.of("997"
                                        + (receipt.interchange() == null ? "" : ", ISA " + receipt.interchange())),
                                Citations.file(receipt, cover)))));
    }
}
