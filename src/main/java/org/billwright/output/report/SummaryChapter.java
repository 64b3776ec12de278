package org.billwright.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.grading.Turn;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.output.Formats;
import org.billwright.output.RehearsalMark;
import org.billwright.output.report.Chapter.Fact;
import org.billwright.output.report.Chapter.ReportColumn;

/** A report's first chapter: who is testing what, and where each scenario stands. */
final class SummaryChapter {
    private static final List<ReportColumn> COLUMNS = List.of(
            new ReportColumn("Scenario", 20),
            new ReportColumn("Title", 50),
            new ReportColumn("Status", 16),
            new ReportColumn("Account", 17),
            new ReportColumn("Commodity", 15),
            new ReportColumn("Completed", 15),
            new ReportColumn("Next step, or remarks", 56));

    private SummaryChapter() {}

    static Chapter of(Grades grades, ReportCover cover, String supplier) {
        ScenarioList list = grades.list();
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(
                        "Rehearsal",
                        new ReportCell(grades.rehearsal() ? RehearsalMark.WORDS : "", Status.INCOMPLETE, null)),
                Fact.of(
                        "Utility",
                        list.utility().name()
                                + (list.utility().duns().isEmpty()
                                        ? ""
                                        : " (DUNS " + Words.any(list.utility().duns()) + ")")),
                Fact.of("Supplier", supplier),
                Fact.of("Plan", list.plan().name() + ", phase " + list.choices().phase()),
                Fact.of("Limited to", limits(grades)),
                new Fact("Result", result(grades)),
                Fact.of(
                        "Dates",
                        grades.simulatedDates()
                                ? "Simulated: graded on the dates inside the transactions, not on when they were sent."
                                : null),
                Fact.of(
                        "Report date",
                        cover.date()
                                + (cover.closedBy() == null
                                        ? ""
                                        : ", when " + cover.closedBy()
                                                + " closed the certification. Its grades are final.")),
                Fact.of("Graded by", "Billwright, rule set " + grades.ruleSet())));
        Stream.concat(grades.unreadable().stream(), grades.warnings().stream())
                .forEach(warning -> facts.add(Fact.of("Warning", warning)));
        list.questions().forEach(question -> facts.add(Fact.of("Open question", question.question())));
        return new Chapter(
                "Summary",
                grades.rehearsal() ? "Rehearsal report: not a certification" : "EDI certification report",
                true,
                facts,
                COLUMNS,
                grades.applicable().stream().map(SummaryChapter::row).toList(),
                list.notes());
    }

    /** Empty where everything that the utility offers is reported. */
    private static String limits(Grades grades) {
        Choices choices = grades.list().choices();
        boolean some = !grades.whole();
        return Stream.of(
                        Stream.ofNullable(choices.role()).map(role -> "the " + role.words() + "'s tests"),
                        choices.billOptions().stream().map(BillOption::words),
                        choices.commodities().stream().map(Commodity::words),
                        Stream.of("usage history").filter(words -> choices.historyOnly()),
                        grades.scenarios().stream().map(ScenarioGrade::id).filter(id -> some))
                .flatMap(words -> words)
                .collect(Collectors.joining(", "));
    }

    private static ReportCell result(Grades grades) {
        String counts = "Of " + Formats.count(grades.applicable().size(), "scenario") + ": "
                + Arrays.stream(Status.values())
                        .filter(status -> grades.count(status) > 0)
                        .map(status -> grades.count(status) + " " + status.words())
                        .collect(Collectors.joining(", "))
                + "."
                + (grades.passedWithRemarks() == 0
                        ? ""
                        : " " + grades.passedWithRemarks() + " passed with remarks, which are listed below.");
        if (grades.applicable().isEmpty()) {
            return ReportCell.of("No scenario applies.");
        }
        if (grades.complete()) {
            return grades.rehearsal()
                    ? new ReportCell("Complete as a rehearsal only. " + counts, Status.INCOMPLETE, null)
                    : new ReportCell(
                            "Complete: every scenario that is owed has passed. " + counts, Status.PASSED, null);
        }
        return new ReportCell(
                "Not yet complete. " + counts,
                grades.count(Status.FAILED) > 0 ? Status.FAILED : Status.INCOMPLETE,
                null);
    }

    private static List<ReportCell> row(ScenarioGrade grade) {
        Applicability applicability = grade.scenario().applicability();
        Turn next = grade.next();
        return List.of(
                new ReportCell(grade.id(), null, grade.id()),
                ReportCell.of(grade.scenario().title()
                        + (applicability == Applicability.REQUIRED ? "" : " (" + applicability.words() + ")")),
                new ReportCell(
                        ReportCell.of(grade.status()).text()
                                + (grade.remarkCount() == 0 ? "" : "\n" + Formats.count(grade.remarkCount(), "remark")),
                        grade.status(),
                        null),
                ReportCell.of(grade.account()),
                ReportCell.of(grade.commodity() == null ? null : Formats.title(grade.commodity())),
                ReportCell.of(grade.completed()),
                next == null ? remarks(grade) : ReportCell.of(next.action()));
    }

    /** Whoever signs should not have to open every worksheet to learn what a pass rests on. */
    private static ReportCell remarks(ScenarioGrade grade) {
        return ReportCell.of(Stream.concat(
                grade.remarks().stream(),
                grade.frames().stream()
                        .filter(frame -> grade.status() == Status.PASSED)
                        .flatMap(frame -> frame.remarksOnEvidence().stream()
                                .filter(remark -> !grade.remarks().contains(remark))
                                .map(remark -> frame.frame().id() + ": " + remark))));
    }
}
