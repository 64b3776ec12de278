package org.billwright.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.ScenarioGrade;
import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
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
        List<String> remarked = passed.stream()
                .filter(grade -> grade.remarkCount() > 0)
                .map(ScenarioGrade::id)
                .toList();
        if (!remarked.isEmpty()) {
            paragraphs.add("Passed with remarks, which the summary lists: " + Words.all(remarked) + ".");
        }
        List<String> recorded = cover.attestations().stream()
                .filter(attestation -> attestation.type() == Attestation.Type.RECORD)
                .map(Attestation::scenario)
                .distinct()
                .toList();
        if (!recorded.isEmpty()) {
            paragraphs.add("A person has recorded what the files do not show of " + Words.all(recorded) + ".");
        }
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

    /** Each commodity that the evidence states, with the bill options that passed for it. */
    private static String scope(ScenarioList list, List<ScenarioGrade> passed) {
        String byCommodity = Arrays.stream(Commodity.values())
                .flatMap(commodity -> Stream.of(passed.stream()
                                .filter(grade -> grade.commodity() == commodity)
                                .toList())
                        .filter(ofCommodity -> !ofCommodity.isEmpty())
                        .map(ofCommodity -> subject(list, ofCommodity) + " for " + commodity.words() + " service"))
                .collect(Collectors.joining(", and "));
        return byCommodity.isEmpty() ? subject(list, passed) + " for [electric, gas or both] service" : byCommodity;
    }

    /** A scenario that may run under either of two bill options proves neither. */
    private static String subject(ScenarioList list, List<ScenarioGrade> passed) {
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
        if (list.choices().historyOnly()) {
            return "usage history";
        }
        return billing.isEmpty() ? "the scenarios below" : Words.all(billing) + " billing";
    }

    private static List<ScenarioGrade> with(Grades grades, Predicate<Status> status) {
        return grades.applicable().stream()
                .filter(grade -> status.test(grade.status()))
                .toList();
    }
}
