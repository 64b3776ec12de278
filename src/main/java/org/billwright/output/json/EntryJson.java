package org.billwright.output.json;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationEvent.Assigned;
import org.billwright.ledger.certifications.CertificationEvent.Attested;
import org.billwright.ledger.certifications.CertificationEvent.Closed;
import org.billwright.ledger.certifications.CertificationEvent.Failed;
import org.billwright.ledger.certifications.CertificationEvent.FileAdded;
import org.billwright.ledger.certifications.CertificationEvent.Terms;
import org.billwright.ledger.certifications.CertificationEvent.Withdrawn;
import org.billwright.ledger.certifications.CertificationRecord;
import org.jspecify.annotations.Nullable;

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

    /** The last entry. If that is a withdrawal, also those that were made with it. */
    public static List<EntryJson> latestChange(CertificationRecord record) {
        List<EntryJson> journal = journal(record);
        EntryJson last = journal.get(journal.size() - 1);
        return journal.stream()
                .filter(entry -> entry.equals(last)
                        || (entry.details instanceof Withdrawn one
                                && last.details instanceof Withdrawn other
                                && entry.recordedAt.equals(last.recordedAt)
                                && one.reason().equals(other.reason())))
                .toList();
    }

    private static String text(CertificationEvent event) {
        if (event instanceof Terms terms) {
            return text(terms);
        } else if (event instanceof FileAdded file) {
            return file.name();
        } else if (event instanceof Attested attestation) {
            return text(attestation.scenario(), attestation.frame(), attestation.date(), attestation.note());
        } else if (event instanceof Failed failed) {
            return text(failed.scenario(), failed.frame(), failed.date(), failed.reason());
        } else if (event instanceof Closed closed) {
            return "The grades that the rule set " + closed.ruleSet() + " gave are final";
        } else if (event instanceof Assigned assigned) {
            return assigned.scenario() + " is graded on the account " + assigned.account();
        }
        Withdrawn withdrawn = (Withdrawn) event;
        return "Entry " + withdrawn.entry() + " no longer counts: " + withdrawn.reason();
    }

    private static String text(String scenario, @Nullable String frame, LocalDate date, String note) {
        return scenario + (frame == null ? "" : " " + frame) + " on " + date + ": " + note;
    }

    private static String text(Terms terms) {
        List<String> said = Stream.of(
                        Stream.ofNullable(terms.supplierName()).map(name -> "supplier " + name),
                        Stream.ofNullable(terms.role()).map(role -> "the " + role.words() + "'s tests"),
                        terms.billOptions().stream().map(BillOption::words),
                        terms.commodities().stream().map(Commodity::words),
                        Stream.of("usage history only").filter(words -> terms.historyOnly()),
                        Stream.of("end to end").filter(words -> terms.endToEnd()),
                        Stream.of("simulated dates").filter(words -> terms.simulatedDates()),
                        terms.overrides().pairs().stream())
                .flatMap(words -> words)
                .toList();
        return said.isEmpty() ? "All that the utility offers" : String.join("; ", said);
    }
}
