package org.billwright.certification.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.EvidenceFile;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Duns;
import org.billwright.facts.MarketTime;
import org.billwright.facts.TypedText;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.ledger.certifications.CertificationRecords;
import org.billwright.ledger.certifications.CertificationRecords.Heading;
import org.billwright.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/**
 * Stores certifications. Each change is graded before it is committed, so a journal never holds what cannot be graded.
 * Safe to share between threads and nodes.
 */
public final class Certifications {
    private final CertificationRecords records;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;

    /** Going through one certification's worksheets asks for the same grades many times. */
    private volatile @Nullable Certification lastGraded;

    public Certifications(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.records = new CertificationRecords(ledger);
        this.inForce = inForce;
        this.clock = clock;
    }

    /** The latest first. Null is any utility, or any supplier. */
    public List<Integer> ids(@Nullable String utility, @Nullable String supplier) {
        return matching(records.headings(), utility, supplier).map(Heading::id).toList();
    }

    /** The journal alone, which needs no grading. */
    public CertificationRecord record(int id) {
        return records.get(id);
    }

    public Certification get(int id) {
        return graded(records.get(id));
    }

    /** Those that a certification on these terms has. */
    public ScenarioList scenarios(String utility, int phase, CertificationEvent.Terms terms) {
        return new JournalGrader(records, inForce.get()).list(utility, phase, terms);
    }

    public byte[] content(CertificationEvent.FileAdded file) {
        return records.content(file);
    }

    /** The files that count, oldest first. */
    public List<EvidenceFile> evidence(CertificationRecord record) {
        return record.current(CertificationEvent.FileAdded.class).stream()
                .map(file -> new EvidenceFile(file.name(), content(file)))
                .toList();
    }

    /** Always a new one, as for a supplier that must be certified again. */
    public Certification create(NewCertification request, String author) {
        String supplier = request.supplier();
        if (supplier == null) {
            throw BillwrightException.invalid("A certification needs the supplier's DUNS number.");
        }
        return change(
                        author,
                        Map.of(),
                        false,
                        grader -> new PendingEvents(
                                emptyRecord(grader, request, supplier, records.headings()), List.of(request.terms())))
                .after();
    }

    /** With {@code dryRun} the files are graded with the others, and not stored. */
    public AddedFiles add(int id, List<ExchangedFile> files, String author, boolean dryRun) {
        try (UploadBatch batch = new UploadBatch()) {
            batch.addAll(files);
            ChangeResult outcome = change(author, batch.content(), dryRun, grader -> {
                CertificationRecord record = stillOpen(id);
                return new PendingEvents(record, batch.newTo(record));
            });
            return batch.result(outcome.before(), outcome.after());
        }
    }

    /**
     * Adds the files, the terms and the accounts to the latest certification of these parties and this phase, which is
     * created if there is none.
     */
    public AddedFiles addToLatest(
            NewCertification request,
            List<ExchangedFile> files,
            Map<String, String> accounts,
            String author,
            boolean dryRun) {
        try (UploadBatch batch = new UploadBatch()) {
            batch.addAll(files);
            ChangeResult outcome = change(author, batch.content(), dryRun, grader -> {
                CertificationRecord record = latest(grader, request, batch);
                ScenarioList list = grader.list(
                        record.utility(), record.phase(), record.terms().amendedBy(request.terms()));
                return new PendingEvents(
                        record,
                        Stream.of(
                                        JournalEvents.terms(record, request.terms()),
                                        JournalEvents.accounts(record, list, accounts),
                                        batch.newTo(record))
                                .<CertificationEvent>flatMap(List::stream)
                                .toList());
            });
            return batch.result(outcome.before(), outcome.after());
        }
    }

    /** Its author is {@link Attestation#by()}. */
    public Certification attest(int id, Attestation attestation) {
        return amend(
                id,
                attestation.by(),
                (record, grader) -> JournalEvents.attestation(record, grader.list(record), attestation, today()));
    }

    /** The accounts are by the scenario's id. */
    public Certification assign(int id, Map<String, String> accounts, String author) {
        return amend(id, author, (record, grader) -> JournalEvents.accounts(record, grader.list(record), accounts));
    }

    public Certification amend(int id, CertificationEvent.Terms terms, String author) {
        return amend(id, author, (record, grader) -> JournalEvents.terms(record, terms));
    }

    /** The entries stay in the journal, and no longer count. */
    public Certification withdraw(int id, EntrySelection entries, String reason, String author) {
        return amend(
                id,
                author,
                (record, grader) -> JournalEvents.withdrawals(
                        entries.in(record, () -> graded(record).grades().rehearsalFiles()), reason));
    }

    /** Grades it once more, and keeps those grades and their reports for good. */
    public Certification close(int id, String author, Reports reports) {
        String by = TypedText.name("author", author);
        while (true) {
            RuleSet ruleSet = inForce.get();
            CertificationRecord before = stillOpen(id);
            Certification closed = new JournalGrader(records, ruleSet)
                    .grade(
                            before.with(List.of(new CertificationEvent.Closed(ruleSet.version())), clock.instant(), by),
                            Map.of())
                    .withProgress();
            Map<String, byte[]> documents = new HashMap<>(Uncheck.apply(reports::write, closed, ruleSet));
            documents.put(GradesSnapshot.DOCUMENT, Uncheck.apply(GradesSnapshot::write, closed, ruleSet.tables()));
            if (records.append(closed.record(), before.entries().size(), Map.of(), documents)) {
                return closed;
            }
        }
    }

    /** Writes the reports of a certification that is being closed. */
    public interface Reports {
        /** By the names under which {@link Certifications#report} gives them back. */
        Map<String, byte[]> write(Certification closed, RuleSet ruleSet) throws IOException;
    }

    /** A report of a closed certification, byte for byte as it was written then. */
    public byte[] report(int id, String name) {
        return records.document(id, name);
    }

    /** By the markets' clock. */
    public LocalDate today() {
        return MarketTime.dateOf(clock.instant());
    }

    private record PendingEvents(CertificationRecord record, List<? extends CertificationEvent> events) {}

    private record ChangeResult(CertificationRecord before, Certification after) {}

    private Certification amend(
            int id, String author, BiFunction<CertificationRecord, JournalGrader, List<CertificationEvent>> events) {
        return change(author, Map.of(), false, grader -> {
                    CertificationRecord record = stillOpen(id);
                    return new PendingEvents(record, events.apply(record, grader));
                })
                .after();
    }

    /** Grading takes seconds, so no lock is held for it. If somebody else was quicker, the change is made again on top of theirs. */
    private ChangeResult change(
            String author, Map<String, Path> files, boolean dryRun, Function<JournalGrader, PendingEvents> plan) {
        String by = TypedText.name("author", author);
        RuleSet ruleSet = inForce.get();
        JournalGrader grader = new JournalGrader(records, ruleSet);
        while (true) {
            PendingEvents change = plan.apply(grader);
            CertificationRecord before = change.record();
            if (change.events().isEmpty()) {
                return new ChangeResult(before, graded(before));
            }
            Certification after = grader.grade(before.with(change.events(), clock.instant(), by), files)
                    .withProgress();
            if (dryRun) {
                return new ChangeResult(before, after);
            }
            if (records.append(after.record(), before.entries().size(), files, Map.of())) {
                lastGraded = after;
                return new ChangeResult(before, after);
            }
        }
    }

    private Certification graded(CertificationRecord record) {
        boolean closed = record.closure().isPresent();
        Certification last = lastGraded;
        if (last == null
                || !last.record().equals(record)
                || !(closed || last.grades().ruleSet().equals(inForce.get().version()))) {
            last = closed
                    ? Uncheck.apply(
                            GradesSnapshot::read, record, records.document(record.id(), GradesSnapshot.DOCUMENT))
                    : new JournalGrader(records, inForce.get()).grade(record, Map.of());
            lastGraded = last;
        }
        return last;
    }

    private CertificationRecord stillOpen(int id) {
        CertificationRecord record = records.get(id);
        record.closure().ifPresent(closure -> {
            throw BillwrightException.conflict(
                    "Certification " + id + " was closed on " + MarketTime.dateOf(closure.recordedAt())
                            + ", and cannot be changed. To test again, create another.");
        });
        return record;
    }

    /** A 997 names no party, so a batch of them can go only where one supplier alone is testing. */
    private CertificationRecord latest(JournalGrader grader, NewCertification request, UploadBatch batch) {
        String utility = grader.utility(request.utility(), request.terms()).id();
        String supplier = request.supplier() != null
                ? request.supplier()
                : grader.supplierOf(batch.files(), request).orElse(null);
        List<Heading> existing = records.headings();
        List<Heading> candidates = matching(existing, utility, supplier)
                .filter(heading -> heading.phase() == request.phase())
                .toList();
        if (candidates.stream()
                        .map(heading -> Duns.bare(heading.supplier()))
                        .distinct()
                        .count()
                == 1) {
            return stillOpen(candidates.get(0).id());
        }
        if (supplier == null) {
            throw BillwrightException.invalid(
                    "These files name no supplier, so it is not clear whose certification they belong to. Give the supplier's DUNS number.");
        }
        return emptyRecord(grader, request, supplier, existing);
    }

    /** Its number follows those that the caller saw, so its commit fails if another has been created since. */
    private static CertificationRecord emptyRecord(
            JournalGrader grader, NewCertification request, String supplier, List<Heading> existing) {
        ScenarioList list = grader.list(request.utility(), request.phase(), request.terms());
        if (list.applicable().isEmpty()) {
            throw BillwrightException.invalid("No scenario of phase " + request.phase() + " applies to "
                    + list.utility().id() + " with these options, so there is nothing to certify.");
        }
        int id = 1 + existing.stream().mapToInt(Heading::id).max().orElse(0);
        return new CertificationRecord(
                id, list.utility().id(), supplier, request.phase(), List.of(), CertificationRecord.Progress.NONE);
    }

    private static Stream<Heading> matching(
            List<Heading> headings, @Nullable String utility, @Nullable String supplier) {
        return headings.stream()
                .filter(heading -> utility == null || heading.utility().equalsIgnoreCase(utility))
                .filter(heading -> supplier == null || Duns.sameCompany(heading.supplier(), supplier));
    }
}
