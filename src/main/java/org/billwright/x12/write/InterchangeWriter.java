package org.billwright.x12.write;

import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Segment;
import org.billwright.x12.write.EnvelopeHeaders.GroupHeader;
import org.jspecify.annotations.Nullable;

/**
 * Streams one interchange: it pads the ISA, numbers and counts what is inside, and makes text safe. Closing writes the
 * trailers and flushes, but leaves the stream open for another interchange. A failing stream is an
 * {@link java.io.UncheckedIOException}.
 */
public final class InterchangeWriter implements AutoCloseable {
    /** X12 allows ten times as many, but StAEDI objects to the 100,000th. */
    private static final int MAX_TRANSACTIONS = 99_999;

    /** IEA01 has five digits. */
    private static final int MAX_GROUPS = 99_999;

    private static final long MAX_CONTROL_NUMBER = 999_999_999;

    private final OutgoingEnvelope envelope;
    private final ControlNumbers numbers;
    private final EnvelopeHeaders headers;
    private final OutputStream stream;
    private SegmentWriter out;
    private long control;

    private @Nullable GroupHeader group;
    private String groupControl = "";
    private int groups;
    private int transactions;
    private int segments;
    private boolean closed;

    private InterchangeWriter(
            OutgoingEnvelope envelope, ControlNumbers numbers, LocalDateTime now, OutputStream stream) {
        this.envelope = envelope;
        this.numbers = numbers;
        this.headers = new EnvelopeHeaders(envelope, now);
        this.stream = stream;
        startInterchange();
    }

    private void startInterchange() {
        out = new SegmentWriter(headers.version, headers.delimiters, stream);
        control = nextControlNumber();
        groups = 0;
        out.writeEnvelope("ISA", headers.isa(padded(control, 9)));
    }

    /** An interchange with no group yet. */
    public static InterchangeWriter open(
            OutgoingEnvelope envelope, ControlNumbers numbers, LocalDateTime now, OutputStream stream) {
        return new InterchangeWriter(envelope, numbers, now, stream);
    }

    /** An interchange back to the sender of a group, ready for its first transaction. */
    public static InterchangeWriter replyingTo(
            FunctionalGroup received,
            String functionalId,
            ControlNumbers numbers,
            LocalDateTime now,
            OutputStream stream) {
        InterchangeWriter writer = open(OutgoingEnvelope.replyingTo(received.interchange()), numbers, now, stream);
        writer.startReplyGroup(received, functionalId);
        return writer;
    }

    /** Ends the open group, if any, and starts one with the parties of the received one swapped. */
    public void startReplyGroup(FunctionalGroup received, String functionalId) {
        startGroup(
                functionalId, /* sender= */ received.receiver(), /* receiver= */ received.sender(), received.version());
    }

    /** Ends the open group, if any, and starts another. The first has the interchange's control number. */
    public void startGroup(String functionalId, String sender, String receiver, String version) {
        start(new GroupHeader(functionalId, sender, receiver, version));
    }

    /** Writes the segments between ST and SE in the open group, or in another like it when that one is full. */
    public WrittenTransaction write(String set, List<Segment> body) {
        startTransaction(set);
        body.forEach(this::add);
        return endTransaction();
    }

    void startTransaction(String set) {
        if (group == null) {
            throw new IllegalStateException("A transaction needs an open group.");
        }
        if (transactions == MAX_TRANSACTIONS) {
            start(group);
        }
        out.writeEnvelope("ST", List.of(set, padded(++transactions, 4)));
        segments = 1;
    }

    /** Outside a transaction this serves for a TA1. */
    void add(Segment segment) {
        out.write(segment.id(), headers.formatter.format(segment));
        segments++;
    }

    WrittenTransaction endTransaction() {
        String transaction = padded(transactions, 4);
        out.writeEnvelope("SE", List.of(Integer.toString(segments + 1), transaction));
        return new WrittenTransaction(padded(control, 9), groupControl, transaction);
    }

    /** The text as it would be written, before it is cut to length. */
    String clean(String text) {
        return headers.formatter.clean(text);
    }

    private void start(GroupHeader header) {
        if (closed) {
            throw new IllegalStateException("The interchange is closed.");
        }
        endGroup();
        if (groups == MAX_GROUPS) {
            endInterchange();
            startInterchange();
        }
        group = header;
        groupControl = Long.toString(groups++ == 0 ? control : nextControlNumber());
        transactions = 0;
        out.writeEnvelope("GS", headers.gs(header, groupControl));
    }

    private void endGroup() {
        if (group != null) {
            out.writeEnvelope("GE", List.of(Integer.toString(transactions), groupControl));
            group = null;
        }
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            endGroup();
            endInterchange();
        }
    }

    private void endInterchange() {
        out.writeEnvelope("IEA", List.of(Integer.toString(groups), padded(control, 9)));
        out.flush();
    }

    private long nextControlNumber() {
        long number = numbers.next(envelope.sender(), envelope.receiver());
        if (number < 1 || number > MAX_CONTROL_NUMBER) {
            throw new IllegalStateException("A control number has one to nine digits, unlike " + number + ".");
        }
        return number;
    }

    static String padded(long number, int width) {
        return StringUtils.leftPad(Long.toString(number), width, '0');
    }

    /** The control numbers under which a transaction was written: ISA13, GS06 and ST02, as they stand in the file. */
    public record WrittenTransaction(String interchange, String group, String transaction) {}
}
