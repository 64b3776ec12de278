package org.billwright.certification.journal;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.TypedText;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationEvent.Assigned;
import org.billwright.ledger.certifications.CertificationEvent.Attested;
import org.billwright.ledger.certifications.CertificationEvent.Failed;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.ledger.certifications.CertificationEvent.Withdrawn;
import org.billwright.ledger.certifications.CertificationRecord;

/** Checks what a person wants to add to a journal, and gives the events that say it. What is so already needs none. */
final class JournalEvents {
    private JournalEvents() {}

    /** The first terms open the journal, even if they say nothing. */
    static List<CertificationEvent> terms(CertificationRecord record, Terms terms) {
        return !record.entries().isEmpty() && record.terms().amendedBy(terms).equals(record.terms())
                ? List.of()
                : List.of(terms);
    }

    static List<CertificationEvent> accounts(
            CertificationRecord record, ScenarioList list, Map<String, String> accounts) {
        Map<String, String> current = new HashMap<>();
        record.current(Assigned.class).forEach(assigned -> current.put(assigned.scenario(), assigned.account()));
        return accounts.entrySet().stream()
                .map(assignment -> new Assigned(
                        list.byId(assignment.getKey()).id(), TypedText.name("account", assignment.getValue())))
                .filter(assigned -> !assigned.account().equals(current.get(assigned.scenario())))
                .map(CertificationEvent.class::cast)
                .toList();
    }

    static List<CertificationEvent> attestation(
            CertificationRecord record, ScenarioList list, Attestation given, LocalDate today) {
        Attestation checked = given.checkedAgainst(list);

        Scenario scenario = list.byId(checked.scenario());
        if (!scenario.applies()) {
            throw BillwrightException.invalid(scenario.id() + " is not owed, so it needs no "
                    + checked.type().words() + ". " + scenario.reason());
        }
        if (checked.date().isAfter(today)) {
            throw BillwrightException.invalid(
                    "The date " + checked.date() + " has not come yet. Give the day on which it happened.");
        }
        String note = TypedText.note(checked.type() == Attestation.Type.RECORD ? "note" : "reason", checked.note());
        CertificationEvent event = checked.type() == Attestation.Type.FAILURE
                ? new Failed(checked.scenario(), checked.frame(), checked.date(), note)
                : new Attested(
                        checked.type() == Attestation.Type.WAIVER,
                        checked.scenario(),
                        checked.frame(),
                        checked.date(),
                        note);
        return record.current(CertificationEvent.class).contains(event) ? List.of() : List.of(event);
    }

    static List<CertificationEvent> withdrawals(List<CertificationRecord.Entry> entries, String reason) {
        String why = TypedText.note("reason", reason);
        return entries.stream()
                .<CertificationEvent>map(entry -> new Withdrawn(entry.number(), why))
                .toList();
    }
}
