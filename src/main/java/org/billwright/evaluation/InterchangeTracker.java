package org.billwright.evaluation;

import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.facts.SentInterchange;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.UsedControlNumbers;
import org.billwright.ledger.evaluations.UsedControlNumbers.ReplyUse;
import org.billwright.ledger.history.EnvelopeHistory;
import org.billwright.ledger.history.EnvelopeHistory.RecordedFile;
import org.billwright.replies.FileReplyWriter.InterchangeStatus;
import org.billwright.replies.OwnParty;
import org.billwright.rules.facts.OwnReply;
import org.billwright.rules.facts.ReusedInterchangeNumber;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/** Sets each interchange of a file against those that the ledger has, and enters it and its control numbers. */
final class InterchangeTracker implements InterchangeStatus {

    /** Where an interchange was recorded before, with the results that its transactions got there. */
    private record Original(String place, Iterator<TransactionResult> results) {}

    private final Recording recording;
    private final EnvelopeHistory envelopes;
    private final UsedControlNumbers usedNumbers;
    private final OwnParty ownParty;
    private final String sha256;
    private final boolean evaluatedAgain;

    private @Nullable Original original;
    private boolean recordedBefore;
    private boolean ownReply;
    private List<Object> facts = List.of();

    InterchangeTracker(Recording recording, OwnParty ownParty, String sha256, boolean evaluatedAgain) {
        this.evaluatedAgain = evaluatedAgain;
        this.recording = recording;
        this.envelopes = recording.history().envelopes();
        this.usedNumbers = recording.usedControlNumbers();
        this.ownParty = ownParty;
        this.sha256 = sha256;
    }

    /** Returns the warning for one that is a repeat. */
    Optional<Finding> start(Interchange interchange) {
        recording.startInterchange();
        List<SentInterchange> earlier = envelopes.numberedLike(interchange);
        List<SentInterchange> copies = earlier.stream()
                .filter(other -> other.digest().equals(interchange.digest()))
                .toList();
        ReplyUse replyUse = usedNumbers.replyUse(interchange);
        recordedBefore = !copies.isEmpty();
        ownReply = replyUse == ReplyUse.SAME_INTERCHANGE;
        original = copies.stream()
                .flatMap(copy -> original(copy).stream())
                .findFirst()
                .orElse(null);
        facts = facts(interchange, earlier, replyUse);
        noteNumber(interchange, interchange.control());
        return Optional.ofNullable(original)
                .map(
                        first -> Finding.of(
                                SyntaxFindings.SCOPE,
                                Outcome.WARN,
                                "Interchange " + interchange.control() + " is a repeat: it came before, " + first.place
                                        + ". Its transactions keep the results that they got there, and are not posted or answered again."));
    }

    void start(FunctionalGroup group) {
        if (!ControlNumbers.normal(group.control())
                .equals(ControlNumbers.normal(group.interchange().control()))) {
            noteNumber(group.interchange(), group.control());
        }
    }

    void end(Interchange interchange, Instant receivedAt) {
        if (!recordedBefore) {
            recording.receivedInterchange(interchange, receivedAt);
        }
        original = null;
        facts = List.of();
    }

    @Override
    public boolean repeat() {
        return original != null;
    }

    @Override
    public boolean seenBefore() {
        return evaluatedAgain || repeat();
    }

    /** Of a repeat, the result that its next transaction got the first time. Ask once for each. */
    Optional<TransactionResult> nextEarlierResult() {
        return original != null && original.results.hasNext() ? Optional.of(original.results.next()) : Optional.empty();
    }

    /** What the rules are told of the interchange being read. */
    List<Object> facts() {
        return facts;
    }

    /** Whether another run of these same bytes is a repeat depends on its options, and is settled for the whole file. */
    private Optional<Original> original(SentInterchange copy) {
        RecordedFile file = envelopes.fileOf(copy).orElse(null);
        if (file != null && file.sha256().equals(sha256)) {
            return Optional.empty();
        }
        return Optional.of(new Original(
                file == null ? "in this same file" : "in " + file.name() + " (evaluation " + file.evaluation() + ")",
                envelopes.results(copy)));
    }

    /** A broken envelope is sent again under its own number. Replies are known to leave only where we are named. */
    private List<Object> facts(Interchange interchange, List<SentInterchange> earlier, ReplyUse replyUse) {
        if (ownReply) {
            return List.of(new OwnReply());
        }
        if (replyUse == ReplyUse.OTHER_INTERCHANGE
                && ownParty.is(interchange.sender().id())) {
            return List.of(new ReusedInterchangeNumber(interchange.control(), null, true));
        }
        return earlier.stream()
                .takeWhile(other -> !other.digest().equals(interchange.digest()))
                .filter(SentInterchange::sound)
                .reduce((older, newer) -> newer)
                .map(other -> List.<Object>of(new ReusedInterchangeNumber(
                        interchange.control(), envelopes.firstEntry(other).orElse(null), false)))
                .orElse(List.of());
    }

    private void noteNumber(Interchange interchange, String control) {
        if (!ownReply && !recordedBefore) {
            usedNumbers.add(interchange, control);
        }
    }
}
