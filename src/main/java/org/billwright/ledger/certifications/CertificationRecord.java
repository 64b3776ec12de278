package org.billwright.ledger.certifications;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;

/**
 * A kept certification, as its journal tells it.
 *
 * @param utility its id
 * @param supplier its DUNS
 * @param entries oldest first, and numbered from 1
 * @param progress as it was graded after the last entry
 */
public record CertificationRecord(
        int id, String utility, String supplier, int phase, List<Entry> entries, Progress progress) {
    public record Entry(int number, Instant recordedAt, String author, CertificationEvent event) {}

    /** Counts of the scenarios that apply, and whether any of the evidence is a rehearsal file. */
    public record Progress(
            int passed, int failed, int incomplete, int notStarted, int waived, boolean complete, boolean rehearsal) {
        public static final Progress NONE = new Progress(0, 0, 0, 0, 0, false, false);
    }

    /** The entries that have not been withdrawn. */
    public List<Entry> current() {
        Set<Integer> withdrawn = events(entries, CertificationEvent.Withdrawn.class)
                .map(CertificationEvent.Withdrawn::entry)
                .collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> !withdrawn.contains(entry.number()))
                .toList();
    }

    /** The events of one type that have not been withdrawn, oldest first. */
    public <E extends CertificationEvent> List<E> current(Class<E> type) {
        return events(current(), type).toList();
    }

    /** The first terms, as amended since. */
    public CertificationEvent.Terms terms() {
        return current(CertificationEvent.Terms.class).stream()
                .reduce(CertificationEvent.Terms.NONE, CertificationEvent.Terms::amendedBy);
    }

    /** The entry that closed it, if one has. */
    public Optional<Entry> closure() {
        return entries.stream()
                .filter(entry -> entry.event() instanceof CertificationEvent.Closed)
                .findFirst();
    }

    public Entry entry(int number) {
        if (number < 1 || number > entries.size()) {
            throw BillwrightException.notFound("Certification " + id + " has no entry " + number
                    + ". Its journal runs from 1 to " + entries.size() + ".");
        }
        return entries.get(number - 1);
    }

    /** This record with further entries, which are not yet kept. */
    public CertificationRecord with(List<? extends CertificationEvent> events, Instant now, String author) {
        List<Entry> longer = new ArrayList<>(entries);
        events.forEach(
                event -> longer.add(new Entry(longer.size() + 1, now.truncatedTo(ChronoUnit.SECONDS), author, event)));
        return new CertificationRecord(id, utility, supplier, phase, List.copyOf(longer), progress);
    }

    public CertificationRecord with(Progress graded) {
        return new CertificationRecord(id, utility, supplier, phase, entries, graded);
    }

    private static <E extends CertificationEvent> Stream<E> events(List<Entry> entries, Class<E> type) {
        return entries.stream().map(Entry::event).filter(type::isInstance).map(type::cast);
    }
}
