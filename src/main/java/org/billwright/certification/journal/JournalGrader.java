package org.billwright.certification.journal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.facts.BillwrightException;
import org.billwright.io.TempFile;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.ledger.certifications.CertificationRecords;
import org.billwright.rules.RuleSet;
import org.billwright.tables.UtilityProfile;

/** Grades what a journal holds. */
record JournalGrader(CertificationRecords records, RuleSet ruleSet) {

    UtilityProfile utility(String id, CertificationEvent.Terms terms) {
        return ruleSet.tables().utilities().with(terms.overrides()).byId(id);
    }

    ScenarioList list(CertificationRecord record) {
        return list(record.utility(), record.phase(), record.terms());
    }

    ScenarioList list(String utility, int phase, CertificationEvent.Terms terms) {
        return new ScenarioSelector(ruleSet)
                .list(
                        utility(utility, terms),
                        new Choices(
                                phase, terms.role(), terms.billOptions(), terms.commodities(), terms.historyOnly()));
    }

    /** The DUNS of the supplier that most of the files name. */
    Optional<String> supplierOf(List<ExchangedFile> files, NewCertification request) {
        ScenarioList list = list(request.utility(), request.phase(), request.terms());
        List<String> anyOne =
                list.scenarios().stream().limit(1).map(Scenario::id).toList();
        return Optional.ofNullable(new Grader(ruleSet)
                .grade(new GradingRequest(list, files, anyOne, Map.of(), List.of(), null, false, false))
                .supplier());
    }

    /** @param unsaved the content of files that the ledger does not hold yet, by SHA-256 */
    Certification grade(CertificationRecord record, Map<String, Path> unsaved) {
        ScenarioList list = list(record);
        List<Attestation> attestations = new ArrayList<>();
        Map<String, String> accounts = new LinkedHashMap<>();
        List<String> ignored = new ArrayList<>();
        for (CertificationRecord.Entry entry : record.current()) {
            // Later terms or tables may have taken its scenario away, which must not make the certification unreadable.
            try {
                if (entry.event() instanceof CertificationEvent.Attested attested) {
                    attestations.add(attestation(attested, entry.author()).checkedAgainst(list));
                } else if (entry.event() instanceof CertificationEvent.Failed failed) {
                    attestations.add(new Attestation(
                                    Attestation.Type.FAILURE,
                                    failed.scenario(),
                                    failed.frame(),
                                    failed.date(),
                                    entry.author(),
                                    failed.reason())
                            .checkedAgainst(list));
                } else if (entry.event() instanceof CertificationEvent.Assigned assigned) {
                    accounts.put(list.byId(assigned.scenario()).id(), assigned.account());
                }
            } catch (BillwrightException e) {
                ignored.add("Entry " + entry.number()
                        + " of the journal does not count, since its scenario or frame is no longer on the list.");
            }
        }
        List<TempFile> copies = new ArrayList<>();
        try {
            List<ExchangedFile> files = record.current(CertificationEvent.FileAdded.class).stream()
                    .map(file -> new ExchangedFile(
                            file.name(),
                            Objects.requireNonNullElseGet(unsaved.get(file.sha256()), () -> copy(file, copies))))
                    .toList();
            Grades grades = new Grader(ruleSet)
                    .grade(new GradingRequest(
                            list,
                            files,
                            List.of(),
                            accounts,
                            attestations,
                            record.supplier(),
                            record.terms().endToEnd(),
                            record.terms().simulatedDates()));
            return new Certification(record, grades.withWarnings(ignored), List.copyOf(attestations));
        } finally {
            copies.forEach(TempFile::close);
        }
    }

    static Attestation attestation(CertificationEvent.Attested attested, String author) {
        return new Attestation(
                attested.waiver() ? Attestation.Type.WAIVER : Attestation.Type.RECORD,
                attested.scenario(),
                attested.frame(),
                attested.date(),
                author,
                attested.note());
    }

    private Path copy(CertificationEvent.FileAdded file, List<TempFile> copies) {
        TempFile copy = Uncheck.get(() -> TempFile.of(out -> out.write(records.content(file))));
        copies.add(copy);
        return copy.path();
    }
}
