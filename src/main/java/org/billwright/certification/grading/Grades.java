package org.billwright.certification.grading;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.schema.NameSuggestions;
import org.jspecify.annotations.Nullable;

/**
 * The worksheets of one utility and supplier, filled in.
 *
 * @param supplier the DUNS of the supplier whose traffic was graded, if any transaction names one
 * @param supplierName as its transactions give it most often
 * @param simulatedDates whether the dates inside the transactions counted, rather than their envelopes' stamps
 * @param rehearsal whether any of the evidence is a rehearsal file, of these scenarios or of those that are not shown
 * @param rehearsalFiles the SHA-256 of each such file, evidence or not
 * @param scenarios every scenario that was asked for, in the plan's order; an excluded one is waived
 * @param unmatched business transactions that are part of no scenario
 * @param warnings about the files, such as a missing test flag
 * @param unreadable one message for each file that is not X12 or cannot be opened
 */
public record Grades(
        ScenarioList list,
        @Nullable String supplier,
        @Nullable String supplierName,
        String ruleSet,
        boolean simulatedDates,
        boolean rehearsal,
        List<String> rehearsalFiles,
        List<ScenarioGrade> scenarios,
        List<Citation> unmatched,
        List<String> warnings,
        List<String> unreadable) {

    public ScenarioGrade byId(String id) {
        return scenarios.stream()
                .filter(grade -> grade.id().equals(id))
                .findFirst()
                .orElseThrow(() -> BillwrightException.notFound(NameSuggestions.unknown(
                        "scenario",
                        id,
                        scenarios.stream().map(ScenarioGrade::id).toList())));
    }

    /** The same grades of fewer scenarios, by their ids. */
    public Grades only(Set<String> ids) {
        return new Grades(
                list,
                supplier,
                supplierName,
                ruleSet,
                simulatedDates,
                rehearsal,
                rehearsalFiles,
                scenarios.stream().filter(grade -> ids.contains(grade.id())).toList(),
                List.of(),
                warnings,
                unreadable);
    }

    public Grades withWarnings(List<String> more) {
        return new Grades(
                list,
                supplier,
                supplierName,
                ruleSet,
                simulatedDates,
                rehearsal,
                rehearsalFiles,
                scenarios,
                unmatched,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                unreadable);
    }

    public List<ScenarioGrade> applicable() {
        return scenarios.stream().filter(grade -> grade.scenario().applies()).toList();
    }

    /** Of the scenarios that apply. */
    public long count(Status status) {
        return applicable().stream().filter(grade -> grade.status() == status).count();
    }

    /** Whether every scenario of the list is here, and not only some that were asked for. */
    public boolean whole() {
        return scenarios.size() == list.scenarios().size();
    }

    /** Whether the whole list was graded, something passed, and only optional scenarios are still open. */
    public boolean complete() {
        return whole()
                && count(Status.PASSED) > 0
                && applicable().stream()
                        .allMatch(grade ->
                                grade.status().settled() || grade.scenario().applicability() == Applicability.OPTIONAL);
    }

    /** How many scenarios have passed with remarks. */
    public long passedWithRemarks() {
        return applicable().stream().filter(grade -> grade.remarkCount() > 0).count();
    }

    /** A rehearsal may be complete, and proves nothing of either party's system. */
    public boolean earnsNotice() {
        return complete() && !rehearsal;
    }
}
