package org.billwright.x12.write;

import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.function.Function;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.ElementValues;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind.ReplyElement;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Event.GroupEnd;
import org.billwright.x12.X12Event.InterchangeEnd;
import org.billwright.x12.validate.EnvelopeSchema;
import org.billwright.x12.write.InterchangeWriter.WrittenTransaction;
import org.jspecify.annotations.Nullable;

/**
 * Answers each interchange with one of its own: a TA1 where it is broken or asks for one, and a 997 for each group
 * that is not itself of 997s. It acts only on transactions and on ends, so a caller leaves a group unanswered by
 * withholding its transactions and its {@link GroupEnd}, and an interchange by withholding all of its events.
 */
public final class AcknowledgmentWriter {
    private static final String ACKNOWLEDGMENTS = "FA";

    private final ControlNumbers numbers;
    private final LocalDateTime now;
    private final Function<Interchange, OutputStream> destination;
    private @Nullable InterchangeWriter reply;
    private @Nullable Reply997Writer acknowledgment;
    private int groupOfAcknowledgments;

    /** @param destination asked once for each interchange that gets an answer; the stream is flushed, never closed */
    public AcknowledgmentWriter(
            ControlNumbers numbers, LocalDateTime now, Function<Interchange, OutputStream> destination) {
        this.numbers = numbers;
        this.now = now;
        this.destination = destination;
        // At a cold start the caller is about to wait for its rules, and this parsing fits into that time.
        EnvelopeSchema.of(EnvelopeHeaders.USUAL_VERSION);
    }

    /** Takes the next event. Returns the control numbers of a 997 when this event, a group's end, completes one. */
    public @Nullable WrittenTransaction accept(X12Event event) {
        if (event instanceof TransactionSet transaction) {
            FunctionalGroup group = transaction.group();
            if (group != null && acknowledgment == null && transaction.set().equals("997")) {
                groupOfAcknowledgments = group.ordinal();
            }
            if (group != null && isAnswered(group)) {
                acknowledgment(group).add(transaction);
            }
        } else if (event instanceof GroupEnd end && isAnswered(end.group())) {
            WrittenTransaction written = acknowledgment(end.group()).finish(end.declared());
            acknowledgment = null;
            return written;
        } else if (event instanceof InterchangeEnd end && (reply != null || needsTa1(end.interchange()))) {
            reply(end.interchange()).close();
            reply = null;
        }
        return null;
    }

    /** A 997 is never answered, even under the wrong GS01: the two sides would never stop. */
    private boolean isAnswered(FunctionalGroup group) {
        return !group.functionalId().equals(ACKNOWLEDGMENTS) && group.ordinal() != groupOfAcknowledgments;
    }

    private Reply997Writer acknowledgment(FunctionalGroup group) {
        if (acknowledgment == null) {
            InterchangeWriter writer = reply(group.interchange());
            writer.startReplyGroup(group, ACKNOWLEDGMENTS);
            acknowledgment = new Reply997Writer(group, writer);
        }
        return acknowledgment;
    }

    private InterchangeWriter reply(Interchange received) {
        if (reply == null) {
            reply = InterchangeWriter.open(
                    OutgoingEnvelope.replyingTo(received), numbers, now, destination.apply(received));
            if (needsTa1(received)) {
                reply.add(ta1(received));
            }
        }
        return reply;
    }

    private static boolean needsTa1(Interchange interchange) {
        return interchange.acknowledgmentRequested() || !interchange.sound();
    }

    /** A TA1 must have a control number, a date and a time, even when the fault is that the ISA has none. */
    private Segment ta1(Interchange received) {
        SyntaxFault fault = SyntaxFault.firstError(received.faults());
        if (fault == null) {
            fault = received.faults().stream()
                    .filter(warning -> warning.kind().replyElement() == ReplyElement.TA105)
                    .findFirst()
                    .orElse(null);
        }
        LocalDateTime sentAt = received.sentAt() == null ? now : received.sentAt();
        return Segment.of(
                "TA1",
                InterchangeWriter.padded(
                        ElementValues.controlNumber(received.control()).orElse(0), 9),
                EnvelopeHeaders.SHORT_DATE.format(sentAt),
                EnvelopeHeaders.TIME.format(sentAt),
                fault == null ? "A" : fault.error() ? "R" : "E",
                fault == null ? "000" : fault.kind().code());
    }
}
