package org.billwright.replies;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Transaction;
import org.billwright.ledger.evaluations.EarlierEvaluations;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.history.GroupRecord;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Event;
import org.billwright.x12.validate.X12Dictionary;
import org.billwright.x12.write.AcknowledgmentWriter;
import org.billwright.x12.write.InterchangeWriter;
import org.jspecify.annotations.Nullable;

/** Answers a file as it is judged, and enters the groups that came in and go out, so that 997s can be matched. */
public final class FileReplyWriter implements AutoCloseable {
    private final Recording recording;
    private final OwnParty ownParty;
    private final EarlierEvaluations earlier;
    private final InterchangeStatus interchanges;
    private final ControlNumbers numbers;
    private final LocalDateTime now;
    private final ReplyFiles files = new ReplyFiles();
    private final AcknowledgmentWriter acknowledger;
    private final ReplyIds ids;

    /** By set, for the group being read. */
    private final Map<String, InterchangeWriter> writers = new LinkedHashMap<>();

    private @Nullable GroupRecord received;
    private @Nullable Boolean answersGroup;
    private @Nullable Boolean answersInterchange;

    public FileReplyWriter(
            Recording recording,
            List<String> as,
            Instant at,
            EarlierEvaluations earlier,
            InterchangeStatus interchanges) {
        this.recording = recording;
        this.ownParty = new OwnParty(as);
        this.earlier = earlier;
        this.interchanges = interchanges;
        this.numbers = recording.controlNumbers(at);
        this.now = LocalDateTime.ofInstant(at, MarketTime.ZONE);
        this.acknowledger = new AcknowledgmentWriter(numbers, now, interchange -> files.append("997", interchange));
        this.ids = new ReplyIds(recording.id());
    }

    public void answer(EvaluatedTransaction evaluated) {
        FunctionalGroup group = evaluated.set().group();
        boolean answers = ownParty.answers(evaluated.set(), evaluated.transaction());
        if (group != null) {
            if (received == null) {
                received = GroupRecords.received(group, evaluated);
            }
            if (answersGroup == null) {
                answersGroup = answers;
                answersInterchange = answers || Boolean.TRUE.equals(answersInterchange);
            }
            if (answersGroup && !interchanges.seenBefore()) {
                acknowledger.accept(evaluated.set());
            }
        }
        Transaction transaction = evaluated.transaction();
        if (answers && transaction != null) {
            ReplySegments text = new ReplySegments(evaluated, transaction, ids, now.toLocalDate());
            text.write(body -> write(text.set(), evaluated, body));
        }
        if (group == null) {
            closeWriters();
        }
    }

    public void envelope(X12Event event) {
        if (event instanceof X12Event.GroupStart) {
            recording.startGroup();
        } else if (event instanceof X12Event.GroupEnd end) {
            endGroup(end);
        } else if (event instanceof X12Event.InterchangeEnd end) {
            if (!interchanges.seenBefore()
                    && (answersInterchange != null ? answersInterchange : ownParty.answers(end.interchange()))) {
                acknowledger.accept(end);
            }
            answersInterchange = null;
        }
    }

    public void store() throws IOException {
        files.store(recording);
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private void endGroup(X12Event.GroupEnd end) {
        closeWriters();
        boolean answers = answersGroup != null
                ? answersGroup
                : ownParty.answers(end.group().interchange());
        boolean acknowledged = answers && (interchanges.seenBefore() || acknowledger.accept(end) != null);
        if (received != null && !received.functionalId().equals("FA") && !entered(received)) {
            long id = recording.receivedGroup(received);
            if (acknowledged && ownParty.named()) {
                recording.acknowledge(id, received.sentAt());
            }
        }
        received = null;
        answersGroup = null;
    }

    /** A group is not entered while its utility is unknown, so a file that is judged again may have one that is not. */
    private boolean entered(GroupRecord group) {
        return interchanges.repeat()
                || (interchanges.seenBefore()
                        && recording
                                .history()
                                .envelopes()
                                .groups(
                                        group.partition().test(),
                                        group.functionalId(),
                                        group.control(),
                                        group.gsSender(),
                                        group.gsReceiver(),
                                        Instant.MAX)
                                .stream()
                                .anyMatch(earlier::recorded));
    }

    private void write(String set, EvaluatedTransaction evaluated, List<Segment> body) {
        String functionalId = X12Dictionary.functionalId(set);
        FunctionalGroup group = GroupRecords.around(evaluated);
        boolean first = !writers.containsKey(set);
        InterchangeWriter writer = writers.computeIfAbsent(
                set,
                key -> InterchangeWriter.replyingTo(
                        group, functionalId, numbers, now, files.append(set, group.interchange())));
        String control = writer.write(set, body).group();
        GroupRecord answered = first ? GroupRecords.received(group, evaluated) : null;
        if (answered != null) {
            recording.writtenGroup(GroupRecords.reply(answered, functionalId, control, MarketTime.at(now)));
        }
    }

    private void closeWriters() {
        writers.values().forEach(InterchangeWriter::close);
        writers.clear();
    }

    /** What the ledger already knows of the interchange being read. */
    public interface InterchangeStatus {
        /** Whether it came in another file, or earlier in this one. */
        boolean repeat();

        /** Whether it has had its 997s, as a repeat has, and any in a file that is evaluated again. */
        boolean seenBefore();
    }
}
