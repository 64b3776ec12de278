package org.billwright.evaluation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.ledger.EarlierRuns;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Recording;
import org.billwright.limits.Limit;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Reader;

/** The way of one file: read, judge, answer, record. It holds a few hundred transactions at a time. */
final class FileEvaluation {
    /** A file of a million stray lines needs no million findings to be sent back. */
    private final int mostFileFindings = Limit.FILE_FINDINGS.count();

    private final Bench bench;
    private final Recording recording;
    private final Submission submission;
    private final Clock clock;
    private final Judge judge;
    private final Set<String> utilitiesByDuns = new HashSet<>();
    private int fileFindings;
    private boolean rejectNoted;

    FileEvaluation(Bench bench, Recording recording, Submission submission, Clock clock) {
        this.bench = bench;
        this.recording = recording;
        this.submission = submission;
        this.clock = clock;
        this.judge = new Judge(bench, recording);
    }

    Evaluated run(String sha256, EvaluationListener listener) {
        EvaluationOptions options = submission
                .options()
                .forUtility(bench.named() == null ? null : bench.named().id());
        EarlierRuns earlier = recording.earlierRuns(sha256, options.utility());
        Optional<EvaluationRecord> stored = earlier.latest();
        if (stored.isPresent() && !options.again()) {
            return new Evaluated(stored.get(), true);
        }
        try (X12Reader reader = X12Reader.open(submission.file());
                Outbox outbox = new Outbox(recording, options.ownDuns(), clock, stored.isPresent())) {
            read(reader, earlier, outbox, listener);
            outbox.keep();
            recording.keepSource(submission.file());
            String utility = utilitiesByDuns.size() == 1 && !utilitiesByDuns.contains("")
                    ? utilitiesByDuns.iterator().next()
                    : null;
            return new Evaluated(
                    recording.close(new Recording.Closing(
                            submission.name(),
                            sha256,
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

    private void read(X12Reader reader, EarlierRuns earlier, Outbox outbox, EvaluationListener listener) {
        InvoiceIndex invoices = new InvoiceIndex(submission.file());
        Instant receivedAt = submission.options().receivedAt();
        OwnPartyCheck ownParty = new OwnPartyCheck(submission.options().ownDuns());
        try (ReadAhead batches = new ReadAhead(
                reader, set -> Arrival.of(set, bench.directory(), receivedAt), recording.wantsTranscript())) {
            batches.forEach(batch -> {
                if (batch.transcript() != null) {
                    recording.keepTranscript(batch.transcript());
                }
                judge.expect(batch.arrivals());
                Iterator<Arrival> arrivals = batch.arrivals().iterator();
                for (X12Event event : batch.events()) {
                    if (event instanceof TransactionSet set) {
                        Judgment judgment = judge.judge(arrivals.next(), invoices.around(set), earlier::posted);
                        noteUtility(judgment);
                        ownParty.see(judgment);
                        outbox.answer(judgment);
                        listener.judged(judgment);
                        listener.progress(batch.share(), judgment.result().ordinal());
                    } else if (event instanceof X12Event.Notice notice) {
                        note(notice.fault());
                    } else {
                        ownParty.see(event);
                        outbox.envelope(event);
                    }
                }
            });
        }
        ownParty.finding().ifPresent(recording::note);
        if (fileFindings > mostFileFindings) {
            recording.note(Finding.of(
                    Finding.SYNTAX,
                    Outcome.WARN,
                    (fileFindings - mostFileFindings) + " more findings on the file and its envelopes are left out."));
        }
    }

    private void noteUtility(Judgment judgment) {
        if (judgment.transaction() != null) {
            UtilityProfile byDuns = bench.byDuns(judgment.transaction());
            utilitiesByDuns.add(byDuns == null ? "" : byDuns.id());
        }
    }

    private void note(SyntaxFault fault) {
        if (++fileFindings <= mostFileFindings || (fault.error() && !rejectNoted)) {
            recording.note(SyntaxFindings.of(fault));
        }
        rejectNoted |= fault.error();
    }
}
