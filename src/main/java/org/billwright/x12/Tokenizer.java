package org.billwright.x12;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Streams tidied segments through StAEDI, which divides them into elements. StAEDI cannot go on after an error, so it
 * is shown one endless, well-formed interchange: fixed delimiters that no data can hold, and a fixed tag, because the
 * real one may be damaged or may end the interchange. No component separator reaches it, so it splits no name.
 */
final class Tokenizer {
    private static final char ELEMENT = '\u001d';
    private static final char TERMINATOR = '\u001c';
    private static final byte[] TAG = "SEG".getBytes(UTF_8);
    private static final byte[] ISA = ("ISA*00*          *00*          *ZZ*               *ZZ*               "
                    + "*000101*0000*U*00401*000000001*0*P*\u001f")
            .replace('*', ELEMENT)
            .getBytes(UTF_8);

    /** StAEDI's buffer holds 4,096 characters. The longest element of the sets that we check holds 99. */
    private static final int LONGEST_ELEMENT = 4000;

    private final Feed feed = new Feed();
    private final EDIStreamReader staedi;
    private final SharedStrings strings = new SharedStrings();
    private final List<String> elements = new ArrayList<>();

    Tokenizer() {
        EDIInputFactory factory = EDIInputFactory.newFactory();
        factory.setProperty(EDIInputFactory.EDI_VALIDATE_CONTROL_STRUCTURE, false);
        staedi = factory.createEDIStreamReader(feed);
        feed.begin(ISA);
        readElements();
    }

    Segment read(RawSegment raw, int position) {
        char separator = raw.delimiters().element();
        feed.begin(TAG);
        int elementLength = 0;
        for (int i = raw.idEnd(); i < raw.length(); i++) {
            char c = raw.charAt(i);
            if (c == separator) {
                feed.add(ELEMENT);
                elementLength = 0;
            } else if (++elementLength <= LONGEST_ELEMENT) {
                feed.add(elementLength == LONGEST_ELEMENT ? '\u2026' : legible(c));
            }
        }
        readElements();
        return new Segment(
                raw.id(),
                elements,
                position,
                Characters.visible(raw.delimiters().component()));
    }

    /** StAEDI decodes one char at a time, so it fails on a character that takes two. */
    private static char legible(char c) {
        if (Character.isSurrogate(c)) {
            return '\ufffd';
        }
        return c == Characters.NO_BREAK_SPACE ? ' ' : Characters.visible(c);
    }

    private void readElements() {
        feed.add(TERMINATOR);
        elements.clear();
        try {
            for (EDIStreamEvent event = staedi.next(); event != EDIStreamEvent.END_SEGMENT; event = staedi.next()) {
                if (event == EDIStreamEvent.ELEMENT_DATA) {
                    elements.add(strings.share(staedi.getText()));
                }
            }
        } catch (EDIStreamException e) {
            throw new IllegalStateException("StAEDI refused a segment that had been tidied for it.", e);
        }
    }

    /** One segment at a time, in UTF-8. */
    @SuppressWarnings("InputStreamSlowMultibyteRead") // StAEDI reads byte by byte
    private static final class Feed extends InputStream {
        private byte[] bytes = new byte[1024];
        private int length;
        private int next;

        void begin(byte[] start) {
            System.arraycopy(start, 0, bytes, 0, start.length);
            length = start.length;
            next = 0;
        }

        void add(char c) {
            if (length + 3 > bytes.length) {
                bytes = Arrays.copyOf(bytes, length * 2);
            }
            if (c < 0x80) {
                bytes[length++] = (byte) c;
                return;
            }
            for (byte b : String.valueOf(c).getBytes(UTF_8)) {
                bytes[length++] = b;
            }
        }

        @Override
        public int read() {
            return next < length ? bytes[next++] & 0xff : -1;
        }

        /** Keeps StAEDI from putting a buffer in between, which would read past the segment. */
        @Override
        public boolean markSupported() {
            return true;
        }
    }
}
