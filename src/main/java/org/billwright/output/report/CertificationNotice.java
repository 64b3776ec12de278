package org.billwright.output.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.BillOption;
import org.billwright.facts.Role;
import org.billwright.output.Formats;
import org.billwright.output.report.Chapter.Fact;

/** A draft of the letter by which the utility certifies. It states only what the grades show, and brackets the rest. */
final class CertificationNotice {
    private CertificationNotice() {}

    static Chapter of(Grades grades, ReportCover cover, String supplier) {
        ScenarioList list = grades.list();
        List<ScenarioGrade> passed = with(grades, status -> status == Status.PASSED);
        Role role = list.choices().role();
        List<String> paragraphs = new ArrayList<>();
        paragraphs.add(list.utility().name() + " confirms that phase "
                + list.choices().phase() + " of EDI testing with " + supplier + " is complete"
                + (role == null ? "" : ", as far as the " + role.words() + "'s tests go")
                + ". The tests were those of this plan: " + list.plan().name() + ".");
        paragraphs.add("The certification covers " + scope(list, passed) + ".");
        paragraphs.add(Formats.count(passed.size(), "scenario") + " passed: "
                + Words.all(passed.stream().map(ScenarioGrade::id).toList()) + "."
                + passed.stream()
                        .map(ScenarioGrade::completed)
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .map(last -> " The last of them is dated " + last + ".")
                        .orElse(""));
        for (ScenarioGrade waived : with(grades, status -> status == Status.WAIVED)) {
            paragraphs.add((waived.id() + " was waived. " + String.join(" ", waived.remarks())).strip());
        }
        cover.attestations().stream()
                .filter(attestation -> attestation.type() == Attestation.Type.WAIVER && attestation.frame() != null)
                .forEach(attestation -> paragraphs.add(
                        "Frame " + attestation.frame() + " of " + attestation.scenario() + ". " + attestation.words()));
        List<String> open = with(grades, status -> !status.settled()).stream()
                .map(ScenarioGrade::id)
                .toList();
        if (!open.isEmpty()) {
            paragraphs.add("Optional, and not passed: " + Words.all(open) + ".");
        }
        paragraphs.add("The worksheets in this report give the evidence for each scenario.");
        paragraphs.add("For " + list.utility().name()
                + ":\n\n________________________________________\n[name, title and date]");
        return new Chapter(
                "Notice",
                "Draft notice of certification",
                true,
                List.of(
                        new Fact(
                                "Draft",
                                new ReportCell(
                                        "This notice has no force until the utility has reviewed, completed and signed it.",
                                        Status.INCOMPLETE,
                                        null)),
                        Fact.of("From", list.utility().name()),
                        Fact.of("To", supplier),
                        Fact.of("Copy", "[the commission's staff, where the plan asks for it]")),
                List.of(),
                List.of(),
                paragraphs);
    }

    /** A scenario that may run under either of two bill options proves neither. Nor does any say which commodities were tried. */
    private static String scope(ScenarioList list, List<ScenarioGrade> passed) {
        List<String> billing = passed.stream()
                .map(grade -> grade.scenario().paths().stream()
                        .map(ScenarioPath::billOption)
                        .distinct()
                        .toList())
                .filter(options -> options.size() == 1)
                .flatMap(options -> Stream.ofNullable(options.get(0)))
                .distinct()
                .sorted()
                .map(BillOption::label)
                .toList();
        String commodity =
                list.commodities().size() == 1 ? list.commodities().get(0).words() : "[electric, gas or both]";
        return (list.choices().historyOnly()
                        ? "usage history"
                        : billing.isEmpty() ? "the scenarios below" : Words.all(billing) + " billing")
                + " for " + commodity + " service";
    }

    private static List<ScenarioGrade> with(Grades grades, Predicate<Status> status) {
        return grades.applicable().stream()
                .filter(grade -> status.test(grade.status()))
                .toList();
    }
}
