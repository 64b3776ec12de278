package org.billwright.output.json;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationEvent.Assigned;
import org.billwright.ledger.certifications.CertificationEvent.Attested;
import org.billwright.ledger.certifications.CertificationEvent.FileAdded;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.ledger.certifications.CertificationEvent.Withdrawn;
import org.billwright.ledger.certifications.CertificationRecord;

/**
 * One entry of a journal, as the API and {@code --format json} give it.
 *
 * @param text what it says, for a person
 * @param withdrawn whether a later entry has taken it back
 * @param details the same for a program, by its type
 */
public record EntryJson(
        int number,
        Instant recordedAt,
        String author,
        CertificationEvent.Type type,
        String text,
        boolean withdrawn,
        Object details) {
    /** Oldest first. */
    public static List<EntryJson> journal(CertificationRecord record) {
        Set<CertificationRecord.Entry> standing = Set.copyOf(record.current());
        return record.entries().stream()
                .map(entry -> new EntryJson(
                        entry.number(),
                        entry.recordedAt(),
                        entry.author(),
                        entry.event().type(),
                        text(entry.event()),
                        !standing.contains(entry),
                        entry.event() instanceof Terms terms
                                ? CertificationSummaryJson.TermsJson.of(terms)
                                : entry.event()))
                .toList();
    }

    private static String text(CertificationEvent event) {
        if (event instanceof Terms terms) {
            return text(terms);
        } else if (event instanceof FileAdded file) {
            return file.name();
        } else if (event instanceof Attested attestation) {
            return attestation.scenario() + (attestation.frame() == null ? "" : " " + attestation.frame()) + " on "
                    + attestation.date() + ": " + attestation.note();
        } else if (event instanceof Assigned assigned) {
            return assigned.scenario() + " is graded on the account " + assigned.account();
        }
        Withdrawn withdrawn = (Withdrawn) event;
        return "Entry " + withdrawn.entry() + " no longer counts: " + withdrawn.reason();
    }

    private static String text(Terms terms) {
        List<String> said = Stream.of(
                        Stream.ofNullable(terms.supplierName()).map(name -> "supplier " + name),
                        Stream.ofNullable(terms.role()).map(role -> "the " + role.words() + "'s tests"),
                        terms.billOptions().stream().map(BillOption::words),
                        terms.commodities().stream().map(Commodity::words),
                        Stream.of("usage history only").filter(words -> terms.historyOnly()),
                        Stream.of("end to end").filter(words -> terms.endToEnd()),
                        terms.overrides().pairs().stream())
                .flatMap(words -> words)
                .toList();
        return said.isEmpty() ? "All that the utility offers" : String.join("; ", said);
    }
}
