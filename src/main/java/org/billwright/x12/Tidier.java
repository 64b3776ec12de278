package org.billwright.x12;

import static org.billwright.x12.Characters.isAlphanumeric;
import static org.billwright.x12.Characters.isBlank;
import static org.billwright.x12.Characters.isLineBreak;
import static org.billwright.x12.Characters.isPadding;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the segments of a file as people really send it: with headers and trailing text, wrapped, indented,
 * cut off, and with other delimiters in each interchange. StAEDI stops at most of these.
 */
final class Tidier implements Closeable {
    /** What the cursor stands on. */
    enum At {
        ISA,
        /** The place before an ST that no ISA precedes. */
        BARE_START,
        SEGMENT,
        END
    }

    private static final Pattern ISA_REMAINS = Pattern.compile("ISA[^A-Za-z0-9 ]\\d\\d(?:[^A-Za-z0-9]|$)");
    private static final int SKIPPED_TEXT_KEPT = 400;

    private final Lookahead text;
    private final Charset replyCharset;
    private final Consumer<SyntaxFault> repairs;
    private final Set<Repair> reported = EnumSet.noneOf(Repair.class);
    private final RawSegment segment;

    private At at = At.END;
    private @Nullable IsaHeader header;
    private Delimiters delimiters = Delimiters.STANDARD;
    private boolean started;
    private boolean inside;
    private boolean skippedEnvelope;
    private long line;
    private long isaOffset;
    private boolean repaired;

    Tidier(Payload payload, Encoding encoding, Limits limits, Consumer<SyntaxFault> repairs) throws IOException {
        this.text = new Lookahead(payload, encoding.charset());
        this.replyCharset = encoding.ofReplies();
        this.repairs = repairs;
        this.segment = new RawSegment(limits.segmentLength());
        if (text.peek() == '\ufeff') {
            text.skip();
        }
    }

    At advance() {
        boolean afterBareSet =
                at == At.SEGMENT && header == null && segment.id().equals("SE");
        if (inside) {
            skipBetweenSegments();
            inside = !afterBareSet || atEnvelopeSegment();
        }
        at = inside ? readInside() : seek();
        return at;
    }

    At at() {
        return at;
    }

    RawSegment segment() {
        return segment;
    }

    Segment isa() {
        return Objects.requireNonNull(header).segment();
    }

    Delimiters delimiters() {
        return delimiters;
    }

    /** The line on which the current segment begins. */
    long line() {
        return line;
    }

    /** At a bare start: whether the text that was skipped to reach it looks like what is left of an envelope. */
    boolean skippedEnvelope() {
        return skippedEnvelope;
    }

    /** The characters before the last ISA. */
    long isaOffset() {
        return isaOffset;
    }

    /** The characters up to the end of the current segment. */
    long offset() {
        return text.offset();
    }

    /** Whether anything worse than indentation has been repaired since the last ISA began. */
    boolean repaired() {
        return repaired;
    }

    long bytesRead() {
        return text.bytesRead();
    }

    private At readInside() {
        line = text.line();
        if (text.peek() == Lookahead.END) {
            return At.END;
        }
        IsaHeader next = isaAhead();
        if (next != null) {
            return enter(next);
        }
        readSegment();
        inside = !segment.id().equals("IEA");
        return At.SEGMENT;
    }

    private void readSegment() {
        segment.begin(delimiters);
        char end = delimiters.segmentEnd();
        boolean endsAtLineBreak = isLineBreak(end);
        long wrappedAt = 0;
        for (int c = text.peek(); c != end && !(endsAtLineBreak && isLineBreak(c)); c = text.peek()) {
            if (c == Lookahead.END || (c == 'I' && startsInterchange()) || (c < ' ' && endsInterchange())) {
                segment.dropPadding();
                segment.finish();
                report(Repair.UNTERMINATED, line);
                return;
            }
            if (isLineBreak(c)) {
                wrappedAt = text.line();
            } else {
                segment.append((char) c);
            }
            text.skip();
        }
        text.skip();
        segment.finish();
        if (wrappedAt > 0) {
            report(Repair.WRAPPED, wrappedAt);
        }
    }

    /** An interchange that was cut off in mid-segment may have the next one appended to it. */
    private boolean startsInterchange() {
        IsaHeader next = isaAhead();
        return next != null && next.isUnmistakable();
    }

    /** An IEA that lacks its terminator must not swallow the text after it. */
    private boolean endsInterchange() {
        return segment.isCompleteIea() && Characters.unwrapped(text.window(4)).indexOf(delimiters.segmentEnd()) != 0;
    }

    private @Nullable IsaHeader isaAhead() {
        boolean possible = text.peek() == 'I' && mayBe(1, 'S') && (mayBe(2, 'A') || text.peek(2) == 'S');
        return possible ? IsaHeader.read(text.window(IsaHeader.WINDOW), replyCharset) : null;
    }

    private boolean mayBe(int ahead, char letter) {
        int c = text.peek(ahead);
        return c == letter || isLineBreak(c);
    }

    private void skipBetweenSegments() {
        for (int c = text.peek(); c != delimiters.element(); c = text.peek()) {
            if (c != delimiters.segmentEnd() && !isLineBreak(c)) {
                if (!isBlank(c) && !isPadding(c)) {
                    return;
                }
                repaired |= c == Characters.NO_BREAK_SPACE;
                report(isBlank(c) ? Repair.BLANKS : Repair.PADDING, text.line());
            }
            text.skip();
        }
    }

    private boolean atEnvelopeSegment() {
        String ahead = Characters.unwrapped(text.window(12));
        int separator = ahead.indexOf(delimiters.element());
        return separator > 0 && Set.of("ST", "GS", "GE", "IEA").contains(ahead.substring(0, separator));
    }

    /** Skips to the next ISA or bare ST. */
    private At seek() {
        StringBuilder skipped = new StringBuilder();
        long skippedFrom = 0;
        int previous = '\n';
        for (int c = text.peek(); ; previous = c, text.skip(), c = text.peek()) {
            line = text.line();
            IsaHeader isa = isaAhead();
            Delimiters bare = c == 'S' && text.peek(1) == 'T' && !isAlphanumeric(previous)
                    ? BareHeader.delimiters(text.window(BareHeader.WINDOW), replyCharset)
                    : null;
            if (isa != null || bare != null || c == Lookahead.END) {
                reportSkipped(skipped.toString().strip(), skippedFrom);
                return isa != null ? enter(isa) : bare != null ? enterBare(bare, skipped) : At.END;
            }
            if (skipped.isEmpty() && isPadding(c)) {
                report(Repair.PADDING, line);
            } else if (skipped.isEmpty() && !isBlank(c) && !isLineBreak(c)) {
                skippedFrom = line;
                skipped.append((char) c);
            } else if (!skipped.isEmpty() && skipped.length() < SKIPPED_TEXT_KEPT) {
                skipped.append((char) c);
            }
        }
    }

    private void reportSkipped(String skipped, long from) {
        skippedEnvelope = ISA_REMAINS.matcher(Characters.unwrapped(skipped)).find();
        if (!skipped.isEmpty()) {
            Repair other = started ? Repair.TRAILING_TEXT : Repair.LEADING_TEXT;
            repairs.accept((skippedEnvelope ? Repair.DAMAGED_HEADER : other).at(from, skipped));
        }
    }

    private At enter(IsaHeader isa) {
        isaOffset = text.offset();
        repaired = false;
        for (int i = 0; i < isa.length(); i++) {
            if (i < isa.length() - 1 && isLineBreak(text.peek())) {
                report(Repair.WRAPPED, text.line());
            }
            text.skip();
        }
        header = isa;
        begin(isa.delimiters());
        return At.ISA;
    }

    private At enterBare(Delimiters found, StringBuilder skipped) {
        skippedEnvelope |= skipped.indexOf("GS" + found.element()) >= 0;
        header = null;
        begin(found);
        return At.BARE_START;
    }

    private void begin(Delimiters found) {
        delimiters = found;
        started = true;
        inside = true;
    }

    private void report(Repair repair, long where) {
        repaired |= repair != Repair.BLANKS;
        if (reported.add(repair)) {
            repairs.accept(repair.at(where, ""));
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
