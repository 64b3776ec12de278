package org.billwright.evaluation;

import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.AccountAction;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Transaction;
import org.billwright.ledger.EarlierRuns;
import org.billwright.ledger.GroupRecord;
import org.billwright.ledger.Recording;
import org.billwright.x12.Acknowledger;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.Group;
import org.billwright.x12.InterchangeWriter;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Event;
import org.jspecify.annotations.Nullable;

/** Answers a file as it is judged, and enters the groups that came in and go out, so that 997s can be matched. */
final class Outbox implements AutoCloseable {
    private final Recording recording;
    private final Addressee addressee;
    private final EarlierRuns earlier;
    private final InterchangeTracker interchanges;
    private final ControlNumbers numbers;
    private final LocalDateTime now;
    private final ReplyFiles files = new ReplyFiles();
    private final Acknowledger acknowledger;
    private final ReplyIds ids;

    /** By set, for the group being read. */
    private final Map<String, InterchangeWriter> writers = new LinkedHashMap<>();

    private @Nullable GroupRecord received;
    private @Nullable Boolean answersGroup;
    private @Nullable Boolean answersInterchange;

    Outbox(Recording recording, List<String> as, Instant at, EarlierRuns earlier, InterchangeTracker interchanges) {
        this.recording = recording;
        this.addressee = new Addressee(as);
        this.earlier = earlier;
        this.interchanges = interchanges;
        this.numbers = recording.controlNumbers(at);
        this.now = LocalDateTime.ofInstant(at, MarketTime.ZONE);
        this.acknowledger = new Acknowledger(numbers, now, interchange -> files.append("997", interchange));
        this.ids = new ReplyIds(recording.id());
    }

    void answer(Judgment judgment) {
        Group group = judgment.set().group();
        boolean answers = addressee.answers(judgment);
        if (group != null) {
            if (received == null) {
                received = Groups.received(group, judgment);
            }
            if (answersGroup == null) {
                answersGroup = answers;
                answersInterchange = answers || Boolean.TRUE.equals(answersInterchange);
            }
            if (answersGroup && !interchanges.seenBefore()) {
                acknowledger.accept(judgment.set());
            }
        }
        Transaction transaction = judgment.transaction();
        if (answers && transaction != null) {
            ReplyText text = new ReplyText(judgment, transaction, ids, now.toLocalDate());
            if (transaction instanceof AccountAction action) {
                Refusals.of(text, judgment, action).ifPresent(body -> write("814", "GE", judgment, body));
            } else {
                Advices.write(text, judgment, transaction, body -> write("824", "AG", judgment, body));
            }
        }
        if (group == null) {
            closeWriters();
        }
    }

    void envelope(X12Event event) {
        if (event instanceof X12Event.GroupStart) {
            recording.startGroup();
        } else if (event instanceof X12Event.GroupEnd end) {
            endGroup(end);
        } else if (event instanceof X12Event.InterchangeEnd end) {
            if (!interchanges.seenBefore()
                    && (answersInterchange != null ? answersInterchange : addressee.answers(end.interchange()))) {
                acknowledger.accept(end);
            }
            answersInterchange = null;
        }
    }

    void keep() throws IOException {
        files.keep(recording);
    }

    @Override
    public void close() throws IOException {
        files.close();
    }

    private void endGroup(X12Event.GroupEnd end) {
        closeWriters();
        boolean answers = answersGroup != null
                ? answersGroup
                : addressee.answers(end.group().interchange());
        boolean acknowledged = answers && (interchanges.seenBefore() || acknowledger.accept(end) != null);
        if (received != null && !received.functionalId().equals("FA") && !entered(received)) {
            long id = recording.receivedGroup(received);
            if (acknowledged && addressee.named()) {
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
                                        group.book().test(),
                                        group.functionalId(),
                                        group.control(),
                                        group.gsSender(),
                                        group.gsReceiver())
                                .stream()
                                .anyMatch(earlier::entered));
    }

    private void write(String set, String functionalId, Judgment judgment, List<Segment> body) {
        Group group = judgment.set().group() != null ? judgment.set().group() : Groups.presumed(judgment);
        boolean first = !writers.containsKey(set);
        InterchangeWriter writer = writers.computeIfAbsent(
                set,
                key -> InterchangeWriter.replyingTo(
                        group, functionalId, numbers, now, files.append(set, group.interchange())));
        String control = writer.write(set, body).group();
        GroupRecord answered = first ? Groups.received(group, judgment) : null;
        if (answered != null) {
            recording.writtenGroup(Groups.reply(answered, functionalId, control, MarketTime.at(now)));
        }
    }

    private void closeWriters() {
        writers.values().forEach(InterchangeWriter::close);
        writers.clear();
    }
}
