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
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.output.Formats;
import org.billwright.output.report.Chapter.Fact;
import org.billwright.output.report.Chapter.ReportColumn;

/** A report's first chapter: who is testing what, and where each scenario stands. */
final class SummaryChapter {
    private static final List<ReportColumn> COLUMNS = List.of(
            new ReportColumn("Scenario", 20),
            new ReportColumn("Title", 52),
            new ReportColumn("Status", 16),
            new ReportColumn("Account", 18),
            new ReportColumn("Completed", 15),
            new ReportColumn("Next step, or remarks", 56));

    private SummaryChapter() {}

    static Chapter of(Grades grades, ReportCover cover, String supplier) {
        ScenarioList list = grades.list();
        List<Fact> facts = new ArrayList<>(List.of(
                Fact.of("Utility", list.utility().name()),
                Fact.of("Supplier", supplier),
                Fact.of("Plan", list.plan().name() + ", phase " + list.choices().phase()),
                Fact.of("Limited to", limits(grades)),
                new Fact("Result", result(grades)),
                Fact.of("Report date", cover.date().toString()),
                Fact.of("Graded by", "Billwright, rule set " + grades.ruleSet())));
        Stream.concat(grades.unreadable().stream(), grades.warnings().stream())
                .forEach(warning -> facts.add(Fact.of("Warning", warning)));
        list.questions().forEach(question -> facts.add(Fact.of("Open question", question.question())));
        return new Chapter(
                "Summary",
                "EDI certification report",
                true,
                facts,
                COLUMNS,
                grades.applicable().stream().map(SummaryChapter::row).toList(),
                list.notes());
    }

    /** Empty where everything that the utility offers is reported. */
    private static String limits(Grades grades) {
        Choices choices = grades.list().choices();
        boolean some = grades.scenarios().size() < grades.list().scenarios().size();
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
                + ".";
        if (grades.applicable().isEmpty()) {
            return ReportCell.of("No scenario applies.");
        }
        if (grades.complete()) {
            return new ReportCell("Complete: every scenario that is owed has passed. " + counts, Status.PASSED, null);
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
                ReportCell.of(grade.status()),
                ReportCell.of(grade.account()),
                ReportCell.of(grade.completed()),
                next == null ? ReportCell.of(grade.remarks().stream()) : ReportCell.of(next.action()));
    }
}
