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
import org.billwright.facts.mapping.ReasonCodes;
import org.billwright.ledger.evaluations.EarlierEvaluations;
import org.billwright.ledger.evaluations.EarlierResult;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.history.EnvelopeParties;
import org.billwright.ledger.history.RecordedTa1;
import org.billwright.limits.Limit;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.replies.FileReplyWriter;
import org.billwright.replies.OwnParty;
import org.billwright.rules.facts.InterchangeReject;
import org.billwright.rules.facts.OwnReply;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Interchange;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.read.X12Reader;

/** Reads, judges, answers and records one file. It holds a few hundred transactions at a time. */
final class FileEvaluation {
    /** A file of a million stray lines needs no million findings to be sent back. */
    private final int maxFileFindings = Limit.FILE_FINDINGS.count();

    private final EvaluationContext context;
    private final Recording recording;
    private final Submission submission;
    private final Clock clock;
    private final EvaluationOptions options;
    private final TransactionEvaluator evaluator;
    private final Set<String> utilitiesByDuns = new HashSet<>();
    private int fileFindings;
    private boolean rejectNoted;

    FileEvaluation(EvaluationContext context, Recording recording, Submission submission, Clock clock) {
        this.context = context;
        this.recording = recording;
        this.submission = submission;
        this.clock = clock;
        this.options = submission
                .options()
                .forUtility(context.named() == null ? null : context.named().id());
        this.evaluator = new TransactionEvaluator(context, recording, new OwnParty(options.ownDuns()));
    }

    SubmissionResult run(String sha256, EvaluationListener listener) {
        EarlierEvaluations ofSameBytes = recording.earlierEvaluations(sha256, options.utility());
        Optional<EvaluationRecord> sameBytes = ofSameBytes.latest();
        if (sameBytes.isPresent() && !options.again()) {
            return new SubmissionResult(sameBytes.get(), true);
        }
        try (X12Reader reader = X12Reader.openStrict(submission.file(), new OwnParty(options.ownDuns())::sends)) {
            Interchange first =
                    sameBytes.isPresent() ? null : reader.firstInterchange().orElse(null);
            String identity = first == null
                    ? sha256
                    : RefetchedFileDetector.originalOf(
                                    submission.file(),
                                    first,
                                    recording.history().envelopes())
                            .orElse(sha256);
            EarlierEvaluations earlier =
                    identity.equals(sha256) ? ofSameBytes : recording.earlierEvaluations(identity, options.utility());
            if (earlier.latest().isPresent() && !options.again()) {
                return new SubmissionResult(earlier.latest().get(), true);
            }
            if (recording.keepsBooks()) {
                earlier.seqs().forEach(recording.books()::closeRejects);
            }
            read(reader, identity, earlier, listener);
            recording.storeSource(submission.file());
            String utility = utilitiesByDuns.size() == 1 && !utilitiesByDuns.contains("")
                    ? utilitiesByDuns.iterator().next()
                    : null;
            EvaluationRecord recorded = recording.finish(new Recording.FileSummary(
                    submission.name(),
                    identity,
                    context.ruleSet().version(),
                    clock.instant(),
                    options,
                    utility,
                    reader.unreadable()));
            if (recording.keepsBooks()) {
                new BookUpdater(context.ruleSet(), recording.books())
                        .afterFile(recording.seq(), evaluator.outOfOrder());
            } else {
                recording.books().takeChanges();
            }
            return new SubmissionResult(recorded, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void read(X12Reader reader, String identity, EarlierEvaluations earlier, EvaluationListener listener)
            throws IOException {
        InvoiceIndex invoices = new InvoiceIndex(submission.file());
        OwnPartyCheck ownParty = new OwnPartyCheck(options.ownDuns());
        InterchangeTracker interchanges = new InterchangeTracker(
                recording,
                new OwnParty(options.ownDuns()),
                identity,
                earlier.latest().isPresent());
        try (FileReplyWriter replies =
                        new FileReplyWriter(recording, options.ownDuns(), clock.instant(), earlier, interchanges);
                ReadAhead batches = new ReadAhead(
                        reader,
                        set -> ParsedTransaction.of(set, context, options.receivedAt()),
                        recording.wantsTranscript())) {
            batches.forEach(batch -> {
                if (batch.transcript() != null) {
                    recording.storeTranscript(batch.transcript());
                }
                evaluator.prefetch(batch.transactions());
                Iterator<ParsedTransaction> parsed = batch.transactions().iterator();
                for (X12Event event : batch.events()) {
                    if (event instanceof TransactionSet set) {
                        EvaluatedTransaction evaluated = evaluator.evaluate(
                                parsed.next(),
                                invoices.around(set),
                                ordinal -> interchanges
                                        .nextEarlierResult()
                                        .<EarlierResult>map(EarlierResult.Repeat::new)
                                        .orElseGet(() -> earlier.resultOf(ordinal)),
                                interchanges.facts());
                        noteUtility(evaluated);
                        ownParty.see(evaluated);
                        replies.answer(evaluated);
                        listener.evaluated(evaluated);
                        listener.progress(batch.share(), evaluated.result().ordinal());
                    } else {
                        ownParty.see(event);
                        replies.envelope(event);
                        outsideTransactions(event, interchanges);
                    }
                }
            });
            replies.store();
        }
        ownParty.finding().ifPresent(recording::addFileFinding);
        if (fileFindings > maxFileFindings) {
            recording.addFileFinding(Finding.of(
                    Finding.SYNTAX,
                    Outcome.WARN,
                    (fileFindings - maxFileFindings) + " more findings on the file and its envelopes are left out."));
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
            RecordedTa1 recorded = new RecordedTa1(
                    EnvelopeParties.of(ta1.within()),
                    new InterchangeReject(ta1.control(), ta1.stamp(), ReasonCodes.ofInterchange(ta1.code())),
                    new Receipt(receivedAt(ta1.within()), ta1.within().test()));
            // One that was seen before has had its effect, which may have been overruled. One of our own has none.
            boolean acts = !interchanges.seenBefore() && !interchanges.facts().contains(new OwnReply());
            new InterchangeRejectEvaluator(context, recording.books())
                    .evaluate(recorded, interchanges.facts(), acts ? recording.enter(recorded) : null).stream()
                            .map(ruling -> FindingCollector.finding(ruling, null, null, recording))
                            .forEach(this::note);
        }
    }

    private Instant receivedAt(Interchange interchange) {
        return ObjectUtils.firstNonNull(
                options.receivedAt(), context.sendingTimes().of(interchange), Instant.EPOCH);
    }

    private void noteUtility(EvaluatedTransaction evaluated) {
        if (evaluated.transaction() != null) {
            UtilityProfile byDuns = context.byDuns(evaluated.transaction());
            utilitiesByDuns.add(byDuns == null ? "" : byDuns.id());
        }
    }

    private void note(Finding finding) {
        boolean reject = finding.outcome() == Outcome.REJECT;
        if (++fileFindings <= maxFileFindings || (reject && !rejectNoted)) {
            recording.addFileFinding(finding);
        }
        rejectNoted |= reject;
    }
}
