package org.billwright.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.ObjectUtils;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.Receipt;
import org.billwright.ledger.EarlierRuns;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Recording;
import org.billwright.ledger.Settled;
import org.billwright.limits.Limit;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Reader;

/** Reads, judges, answers and records one file. It holds a few hundred transactions at a time. */
final class FileEvaluation {
    /** A file of a million stray lines needs no million findings to be sent back. */
    private final int mostFileFindings = Limit.FILE_FINDINGS.count();

    private final Bench bench;
    private final Recording recording;
    private final Submission submission;
    private final Clock clock;
    private final EvaluationOptions options;
    private final Judge judge;
    private final Set<String> utilitiesByDuns = new HashSet<>();
    private int fileFindings;
    private boolean rejectNoted;

    FileEvaluation(Bench bench, Recording recording, Submission submission, Clock clock) {
        this.bench = bench;
        this.recording = recording;
        this.submission = submission;
        this.clock = clock;
        this.options = submission
                .options()
                .forUtility(bench.named() == null ? null : bench.named().id());
        this.judge = new Judge(bench, recording);
    }

    Evaluated run(String sha256, EvaluationListener listener) {
        EarlierRuns ofSameBytes = recording.earlierRuns(sha256, options.utility());
        Optional<EvaluationRecord> sameBytes = ofSameBytes.latest();
        if (sameBytes.isPresent() && !options.again()) {
            return new Evaluated(sameBytes.get(), true);
        }
        try (X12Reader reader = X12Reader.open(submission.file())) {
            Interchange first =
                    sameBytes.isPresent() ? null : reader.firstInterchange().orElse(null);
            String identity = first == null
                    ? sha256
                    : RefetchedFile.originalOf(
                                    submission.file(),
                                    first,
                                    recording.history().envelopes())
                            .orElse(sha256);
            EarlierRuns earlier =
                    identity.equals(sha256) ? ofSameBytes : recording.earlierRuns(identity, options.utility());
            if (earlier.latest().isPresent() && !options.again()) {
                return new Evaluated(earlier.latest().get(), true);
            }
            read(reader, identity, earlier, listener);
            recording.keepSource(submission.file());
            String utility = utilitiesByDuns.size() == 1 && !utilitiesByDuns.contains("")
                    ? utilitiesByDuns.iterator().next()
                    : null;
            return new Evaluated(
                    recording.close(new Recording.Closing(
                            submission.name(),
                            identity,
                            bench.ruleSet().version(),
                            clock.instant(),
                            options,
                            utility,
                            reader.unreadable())),
                    false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(X12Reader reader, String identity, EarlierRuns earlier, EvaluationListener listener)
            throws IOException {
        InvoiceIndex invoices = new InvoiceIndex(submission.file());
        OwnPartyCheck ownParty = new OwnPartyCheck(options.ownDuns());
        InterchangeTracker interchanges = new InterchangeTracker(
                recording,
                new Addressee(options.ownDuns()),
                identity,
                earlier.latest().isPresent());
        try (Outbox outbox = new Outbox(recording, options.ownDuns(), clock.instant(), earlier, interchanges);
                ReadAhead batches = new ReadAhead(
                        reader, set -> Arrival.of(set, bench, options.receivedAt()), recording.wantsTranscript())) {
            batches.forEach(batch -> {
                if (batch.transcript() != null) {
                    recording.keepTranscript(batch.transcript());
                }
                judge.expect(batch.arrivals());
                Iterator<Arrival> arrivals = batch.arrivals().iterator();
                for (X12Event event : batch.events()) {
                    if (event instanceof TransactionSet set) {
                        Judgment judgment = judge.judge(
                                arrivals.next(),
                                invoices.around(set),
                                ordinal -> interchanges
                                        .nextEarlierResult()
                                        .<Settled>map(Settled.Repeat::new)
                                        .orElseGet(() -> earlier.settled(ordinal)),
                                interchanges.facts());
                        noteUtility(judgment);
                        ownParty.see(judgment);
                        outbox.answer(judgment);
                        listener.judged(judgment);
                        listener.progress(batch.share(), judgment.result().ordinal());
                    } else {
                        ownParty.see(event);
                        outbox.envelope(event);
                        outsideTransactions(event, interchanges);
                    }
                }
            });
            outbox.keep();
        }
        ownParty.finding().ifPresent(recording::note);
        if (fileFindings > mostFileFindings) {
            recording.note(Finding.of(
                    Finding.SYNTAX,
                    Outcome.WARN,
                    (fileFindings - mostFileFindings) + " more findings on the file and its envelopes are left out."));
        }
    }

    private void outsideTransactions(X12Event event, InterchangeTracker interchanges) {
        if (event instanceof X12Event.Notice notice) {
            note(SyntaxFindings.of(notice.fault()));
        } else if (event instanceof X12Event.InterchangeStart start) {
            interchanges.start(start.interchange()).ifPresent(this::note);
        } else if (event instanceof X12Event.GroupStart start) {
            interchanges.start(start.group());
        } else if (event instanceof X12Event.InterchangeEnd end) {
            interchanges.end(end.interchange(), receivedAt(end.interchange()));
        } else if (event instanceof X12Event.InterchangeRejected ta1) {
            Receipt receipt = new Receipt(receivedAt(ta1.within()), ta1.within().test());
            new InterchangeRejectEvaluator(bench, recording)
                    .evaluate(ta1, receipt, interchanges.facts(), interchanges.seenBefore())
                    .forEach(this::note);
        }
    }

    private Instant receivedAt(Interchange interchange) {
        return ObjectUtils.firstNonNull(
                options.receivedAt(), bench.sendingTimes().of(interchange), Instant.EPOCH);
    }

    private void noteUtility(Judgment judgment) {
        if (judgment.transaction() != null) {
            UtilityProfile byDuns = bench.byDuns(judgment.transaction());
            utilitiesByDuns.add(byDuns == null ? "" : byDuns.id());
        }
    }

    private void note(Finding finding) {
        boolean reject = finding.outcome() == Outcome.REJECT;
        if (++fileFindings <= mostFileFindings || (reject && !rejectNoted)) {
            recording.note(finding);
        }
        rejectNoted |= reject;
    }
}
