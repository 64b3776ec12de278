package org.billwright.output.report;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.grading.Citation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.output.report.Chapter.ReportColumn;

/** The lists that follow the worksheets. One that would be empty is left out. */
final class Appendices {
    private static final int MAX_UNMATCHED = 100;

    private Appendices() {}

    static Stream<Chapter> of(Grades grades, ReportCover cover) {
        return Stream.of(attestations(cover), excluded(grades), unmatched(grades.unmatched(), cover))
                .filter(chapter -> !chapter.rows().isEmpty());
    }

    private static Chapter attestations(ReportCover cover) {
        return Chapter.table(
                "Records and waivers",
                "Records, waivers and failures",
                List.of(
                        new ReportColumn("Scenario", 20),
                        new ReportColumn("Frame", 10),
                        new ReportColumn("Type", 10),
                        new ReportColumn("Date", 12),
                        new ReportColumn("By", 26),
                        new ReportColumn("Note or reason", 90)),
                cover.attestations().stream()
                        .map(attestation -> List.of(
                                ReportCell.of(attestation.scenario()),
                                ReportCell.of(Objects.toString(attestation.frame(), "All")),
                                ReportCell.of(StringUtils.capitalize(
                                        attestation.type().words())),
                                ReportCell.of(attestation.date()),
                                ReportCell.of(attestation.by()),
                                ReportCell.of(attestation.note())))
                        .toList());
    }

    private static Chapter excluded(Grades grades) {
        return Chapter.table(
                "Not owed",
                "Scenarios that do not apply",
                List.of(new ReportColumn("Scenario", 20), new ReportColumn("Title", 52), new ReportColumn("Why", 96)),
                grades.scenarios().stream()
                        .map(ScenarioGrade::scenario)
                        .filter(scenario -> !scenario.applies())
                        .map(scenario -> List.of(
                                ReportCell.of(scenario.id()),
                                ReportCell.of(scenario.title()),
                                ReportCell.of(scenario.reason())))
                        .toList());
    }

    private static Chapter unmatched(List<Citation> all, ReportCover cover) {
        return Chapter.table(
                "Other transactions",
                "Transactions that are part of no scenario"
                        + (all.size() > MAX_UNMATCHED ? ": the first " + MAX_UNMATCHED + " of " + all.size() : ""),
                List.of(
                        new ReportColumn("Transaction", 58),
                        new ReportColumn("File", 66),
                        new ReportColumn("Control numbers", 44)),
                all.stream()
                        .limit(MAX_UNMATCHED)
                        .map(citation -> List.of(
                                ReportCell.of(Citations.what(citation)),
                                Citations.file(citation, cover),
                                ReportCell.of(citation.controls())))
                        .toList());
    }
}
