package org.billwright.x12.read;

import static org.billwright.x12.X12Characters.isAlphanumeric;
import static org.billwright.x12.X12Characters.isBlank;
import static org.billwright.x12.X12Characters.isLineBreak;
import static org.billwright.x12.X12Characters.isPadding;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.billwright.x12.Delimiters;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.X12Characters;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the segments of a file as people really send it: with headers and trailing text, wrapped, indented,
 * cut off, and with other delimiters in each interchange. StAEDI stops at most of these.
 */
final class SegmentScanner implements Closeable {
    /** What the cursor stands on. */
    enum Token {
        ISA,
        /** The place before an ST that no ISA precedes. */
        BARE_START,
        SEGMENT,
        END
    }

    private static final Pattern ISA_REMAINS = Pattern.compile("ISA[^A-Za-z0-9 ]\\d\\d(?:[^A-Za-z0-9]|$)");
    private static final int SKIPPED_TEXT_KEPT = 400;

    private final LookaheadReader text;
    private final Charset replyCharset;
    private final Consumer<SyntaxFault> repairs;
    private final Set<FormatRepair> reported = EnumSet.noneOf(FormatRepair.class);
    private final RawSegment segment;

    private Token token = Token.END;
    private @Nullable IsaHeader header;
    private Delimiters delimiters = Delimiters.STANDARD;
    private boolean started;
    private boolean inside;
    private boolean skippedEnvelope;
    private long line;
    private long isaOffset;
    private boolean repaired;

    SegmentScanner(DecodedContent content, FileEncoding encoding, ReaderLimits limits, Consumer<SyntaxFault> repairs)
            throws IOException {
        this.text = new LookaheadReader(content, encoding.charset());
        this.replyCharset = encoding.ofReplies();
        this.repairs = repairs;
        this.segment = new RawSegment(limits.segmentLength());
        if (text.peek() == '\ufeff') {
            text.skip();
        }
    }

    Token advance() {
        boolean afterBareSet =
                token == Token.SEGMENT && header == null && segment.id().equals("SE");
        if (inside) {
            skipBetweenSegments();
            inside = !afterBareSet || atEnvelopeSegment();
        }
        token = inside ? readInside() : seek();
        return token;
    }

    Token token() {
        return token;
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

    private Token readInside() {
        line = text.line();
        if (text.peek() == LookaheadReader.END) {
            return Token.END;
        }
        IsaHeader next = isaAhead();
        if (next != null) {
            return enter(next);
        }
        readSegment();
        inside = !segment.id().equals("IEA");
        return Token.SEGMENT;
    }

    private void readSegment() {
        segment.begin(delimiters);
        char end = delimiters.segmentEnd();
        boolean endsAtLineBreak = isLineBreak(end);
        long wrappedAt = 0;
        for (int c = text.peek(); c != end && !(endsAtLineBreak && isLineBreak(c)); c = text.peek()) {
            if (c == LookaheadReader.END || (c == 'I' && startsInterchange()) || (c < ' ' && endsInterchange())) {
                segment.dropPadding();
                segment.finish();
                report(FormatRepair.UNTERMINATED, line);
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
            report(FormatRepair.WRAPPED, wrappedAt);
        }
    }

    /** An interchange that was cut off in mid-segment may have the next one appended to it. */
    private boolean startsInterchange() {
        IsaHeader next = isaAhead();
        return next != null && next.isUnmistakable();
    }

    /** An IEA that lacks its terminator must not swallow the text after it. */
    private boolean endsInterchange() {
        return segment.isCompleteIea()
                && X12Characters.unwrapped(text.window(4)).indexOf(delimiters.segmentEnd()) != 0;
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
                repaired |= c == X12Characters.NO_BREAK_SPACE;
                report(isBlank(c) ? FormatRepair.BLANKS : FormatRepair.PADDING, text.line());
            }
            text.skip();
        }
    }

    private boolean atEnvelopeSegment() {
        String ahead = X12Characters.unwrapped(text.window(12));
        int separator = ahead.indexOf(delimiters.element());
        return separator > 0 && Set.of("ST", "GS", "GE", "IEA").contains(ahead.substring(0, separator));
    }

    /** Skips to the next ISA or bare ST. */
    private Token seek() {
        StringBuilder skipped = new StringBuilder();
        long skippedFrom = 0;
        int previous = '\n';
        for (int c = text.peek(); ; previous = c, text.skip(), c = text.peek()) {
            line = text.line();
            IsaHeader isa = isaAhead();
            Delimiters bare = c == 'S' && text.peek(1) == 'T' && !isAlphanumeric(previous)
                    ? BareTransactionHeader.delimiters(text.window(BareTransactionHeader.WINDOW), replyCharset)
                    : null;
            if (isa != null || bare != null || c == LookaheadReader.END) {
                reportSkipped(skipped.toString().strip(), skippedFrom);
                return isa != null ? enter(isa) : bare != null ? enterBare(bare, skipped) : Token.END;
            }
            if (skipped.isEmpty() && isPadding(c)) {
                report(FormatRepair.PADDING, line);
            } else if (skipped.isEmpty() && !isBlank(c) && !isLineBreak(c)) {
                skippedFrom = line;
                skipped.append((char) c);
            } else if (!skipped.isEmpty() && skipped.length() < SKIPPED_TEXT_KEPT) {
                skipped.append((char) c);
            }
        }
    }

    private void reportSkipped(String skipped, long from) {
        skippedEnvelope = ISA_REMAINS.matcher(X12Characters.unwrapped(skipped)).find();
        if (!skipped.isEmpty()) {
            FormatRepair other = started ? FormatRepair.TRAILING_TEXT : FormatRepair.LEADING_TEXT;
            repairs.accept((skippedEnvelope ? FormatRepair.DAMAGED_HEADER : other).at(from, skipped));
        }
    }

    private Token enter(IsaHeader isa) {
        isaOffset = text.offset();
        repaired = false;
        for (int i = 0; i < isa.length(); i++) {
            if (i < isa.length() - 1 && isLineBreak(text.peek())) {
                report(FormatRepair.WRAPPED, text.line());
            }
            text.skip();
        }
        header = isa;
        begin(isa.delimiters());
        return Token.ISA;
    }

    private Token enterBare(Delimiters found, StringBuilder skipped) {
        skippedEnvelope |= skipped.indexOf("GS" + found.element()) >= 0;
        header = null;
        begin(found);
        return Token.BARE_START;
    }

    private void begin(Delimiters found) {
        delimiters = found;
        started = true;
        inside = true;
    }

    private void report(FormatRepair repair, long where) {
        repaired |= repair != FormatRepair.BLANKS;
        if (reported.add(repair)) {
            repairs.accept(repair.at(where, ""));
        }
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
