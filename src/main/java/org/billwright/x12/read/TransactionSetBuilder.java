package org.billwright.x12.read;

import static org.billwright.x12.X12Characters.quoted;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.billwright.limits.Limit;
import org.billwright.x12.Delimiters;
import org.billwright.x12.ElementValues;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFault.Location;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.TransactionSet;
import org.billwright.x12.validate.EnvelopeValidator;
import org.billwright.x12.validate.StructureValidator;
import org.billwright.x12.validate.SyntaxFaultCollector;
import org.billwright.x12.validate.TransactionSetSpec;
import org.jspecify.annotations.Nullable;

/** Gathers one transaction within the limits, and checks its ST and SE. */
final class TransactionSetBuilder {
    /** Of a transaction that is too large the heading is kept, which tells a person which one it is. */
    private static final int HEADING_SEGMENTS = 50;

    private final Segment st;
    private final @Nullable FunctionalGroup group;
    private final Delimiters delimiters;
    private final ReaderLimits limits;
    private final SyntaxFaultCollector faults;
    private final List<Segment> segments = new ArrayList<>();
    private @Nullable Segment se;
    private int count = 1;
    private long elements;
    private long length;
    private boolean tooLarge;

    TransactionSetBuilder(Segment st, @Nullable FunctionalGroup group, Delimiters delimiters, ReaderLimits limits) {
        this.st = st;
        this.group = group;
        this.delimiters = delimiters;
        this.limits = limits;
        this.faults = new SyntaxFaultCollector(limits.faultsPerTransaction());
        segments.add(st);
    }

    /**
     * Notes what is wrong with where the transaction stands.
     *
     * @param rejection the first error of the envelopes around it
     * @param repeated whether an earlier transaction of the group has the same ST02
     */
    void checkPlace(@Nullable SyntaxFault rejection, boolean repeated) {
        if (rejection != null) {
            String message = "This transaction is rejected with its envelope. " + rejection.message();
            faults.add(SyntaxFault.error(SyntaxFaultKind.ENVELOPE_REJECTED, message));
        }
        if (repeated) {
            faults.error(
                    SyntaxFaultKind.TRANSACTION_CONTROL_REPEATED,
                    Location.of(st, 2),
                    "The control number " + quoted(st.get(2)) + " in ST02 is that of an earlier transaction in the same"
                            + " group. The sender must give each its own.");
        }
    }

    void add(RawSegment raw, ElementSplitter splitter) {
        count++;
        elements += raw.filledElements();
        length += raw.length();
        if (!tooLarge) {
            checkLimits(raw);
        }
        boolean last = raw.id().equals("SE");
        if (tooLarge && !last) {
            return;
        }
        Segment segment = splitter.read(raw, count);
        se = last ? segment : null;
        if (!tooLarge) {
            segments.add(segment);
        }
        if (raw.hasControlCharacter()) {
            faults.warn(
                    SyntaxFaultKind.IRREGULAR,
                    Location.of(segment),
                    "Segment " + count + " (" + segment.id() + ") holds a control character, which is shown as a"
                            + " symbol. Ask the sender to remove it.");
        }
    }

    private void checkLimits(RawSegment raw) {
        if (raw.overlong()) {
            reject(
                    raw,
                    "Segment " + count + " is longer than the limit of " + grouped(limits.segmentLength())
                            + " characters. Its terminator is probably missing, or is not the one that the ISA declares."
                            + " If it is meant to be so long, raise "
                            + Limit.SEGMENT_LENGTH.flag() + ".");
        } else if (count > limits.transactionSegments()) {
            reject(raw, pastLimit(limits.transactionSegments(), "segments", Limit.TRANSACTION_SEGMENTS));
        } else if (elements > limits.transactionElements()) {
            reject(raw, pastLimit(limits.transactionElements(), "elements", Limit.TRANSACTION_ELEMENTS));
        } else if (length > limits.transactionLength()) {
            reject(raw, pastLimit(limits.transactionLength(), "characters", Limit.TRANSACTION_LENGTH));
        }
    }

    private String pastLimit(int limit, String unit, Limit setting) {
        return "At segment " + count + " the transaction passes the limit of " + grouped(limit) + " " + unit
                + ". Ask the sender to split it, or raise " + setting.flag() + ".";
    }

    private static String grouped(int number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private void reject(RawSegment raw, String message) {
        tooLarge = true;
        segments.subList(Math.min(HEADING_SEGMENTS, segments.size()), segments.size())
                .clear();
        faults.error(SyntaxFaultKind.TOO_LARGE, new Location(count, raw.id(), null, null), message);
    }

    TransactionSet build() {
        checkHeader();
        checkTrailer();
        List<Segment> body = List.copyOf(segments);
        TransactionSetSpec spec = TransactionSetSpec.of(st.get(1), group);
        if (!tooLarge && spec != null && group != null && !spec.functionalId().equals(group.functionalId())) {
            faults.warn(
                    SyntaxFaultKind.IRREGULAR,
                    Location.of(st, 1),
                    "This " + st.get(1) + " is in a group whose GS01 is " + quoted(group.functionalId()) + ", not "
                            + spec.functionalId() + ". Tell the sender: many EDI systems would refuse it.");
        }
        Loop root = tooLarge
                ? Loop.flat(body)
                : spec == null
                        ? TransactionSetSpec.loopsOf(body, group)
                        : new StructureValidator(spec, body, faults).run();
        return new TransactionSet(
                group, st.get(1), st.get(2), root, delimiters, spec != null, faults.toList(), List.of());
    }

    private void checkHeader() {
        if (st.get(1).length() != 3 || !ElementValues.isDigits(st.get(1))) {
            faults.error(
                    SyntaxFaultKind.TRANSACTION_KIND,
                    Location.of(st, 1),
                    "ST01 is " + quoted(st.get(1))
                            + ", but must name the transaction set in three digits, such as 810.");
        }
        if (st.get(2).isEmpty()
                || st.elements().get(1).length() < 4
                || st.get(2).length() > 9) {
            faults.error(
                    SyntaxFaultKind.TRANSACTION_CONTROL,
                    Location.of(st, 2),
                    "The control number in ST02 is " + quoted(st.get(2)) + ", but must have 4 to 9 characters,"
                            + " such as 0001.");
        }
    }

    private void checkTrailer() {
        if (se == null) {
            faults.error(
                    SyntaxFaultKind.TRANSACTION_CUT_OFF,
                    new Location(count, "SE", null, null),
                    "The transaction is cut off: it ends after segment " + count + " without its SE trailer."
                            + " Ask the sender to send it again.");
            return;
        }
        if (!EnvelopeValidator.sameNumber(se.get(1), Integer.toString(count))) {
            faults.error(
                    SyntaxFaultKind.SEGMENT_COUNT,
                    Location.of(se, 1),
                    "SE01 gives the count of segments as " + quoted(se.get(1)) + ", but the transaction has " + count
                            + ", counting ST and SE. A segment was lost or added, or the count must be corrected.");
        }
        if (!se.get(2).equals(st.get(2))) {
            faults.error(
                    SyntaxFaultKind.TRANSACTION_CONTROL_DIFFERS,
                    Location.of(se, 2),
                    "SE02 gives the control number as " + quoted(se.get(2)) + ", but ST02 has " + quoted(st.get(2))
                            + ". The two must be the same.");
        }
    }
}
