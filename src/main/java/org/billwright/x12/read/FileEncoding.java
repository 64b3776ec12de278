package org.billwright.x12.read;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.jspecify.annotations.Nullable;

/** The charset of a file, which X12 does not declare. All but plain ASCII and UTF-8 are reported as a repair. */
record FileEncoding(Charset charset, @Nullable String repair) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String EBCDIC = "IBM037";
    private static final int BUFFER = 1 << 14;

    /** {@code start} is the first bytes of the file, one to a character. */
    static FileEncoding of(DecodedContent content, String start) throws IOException {
        if (start.startsWith("\u00ff\u00fe") || hasAlternateZeros(start, 1)) {
            return converted(UTF_16LE, "UTF-16");
        }
        if (start.startsWith("\u00fe\u00ff") || hasAlternateZeros(start, 0)) {
            return converted(UTF_16BE, "UTF-16");
        }
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return new FileEncoding(
                    UTF_8,
                    "The file begins with a byte-order mark, which was skipped."
                            + " Some EDI systems refuse it, so save the file without one before sending it.");
        }
        if (start.startsWith("\u00c9\u00e2\u00c1") && Charset.isSupported(EBCDIC)) {
            return converted(Charset.forName(EBCDIC), "EBCDIC");
        }
        return byContent(content);
    }

    /** The charset of a reply: the same bytes for every delimiter, but never one that needs converting. */
    Charset ofReplies() {
        return charset.equals(WINDOWS_1252) ? WINDOWS_1252 : UTF_8;
    }

    private static boolean hasAlternateZeros(String start, int parity) {
        int sample = "ISA".length() * 2;
        for (int i = 0; i < sample; i++) {
            if (i >= start.length() || (start.charAt(i) == 0) != (i % 2 == parity)) {
                return false;
            }
        }
        return true;
    }

    /** Windows-1252 text is seldom valid UTF-8 by chance, so the characters outside ASCII take a vote. */
    private static FileEncoding byContent(DecodedContent content) throws IOException {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(BUFFER);
        long valid = 0;
        long malformed = 0;
        try (ReadableByteChannel channel = Channels.newChannel(content.open())) {
            for (boolean last = false; !last; bytes.compact()) {
                last = channel.read(bytes) < 0;
                bytes.flip();
                CoderResult result = decoder.decode(bytes, chars, last);
                while (result.isError()) {
                    malformed++;
                    bytes.position(bytes.position() + result.length());
                    result = decoder.decode(bytes, chars, last);
                }
                for (int i = 0; i < chars.position(); i++) {
                    valid += chars.get(i) > 0x7f ? 1 : 0;
                }
                chars.clear();
            }
        }
        if (malformed == 0) {
            return new FileEncoding(UTF_8, null);
        }
        return malformed >= valid
                ? converted(WINDOWS_1252, "Windows-1252")
                : new FileEncoding(
                        UTF_8,
                        "The file is UTF-8 except in " + malformed + " place(s), which were read as \ufffd."
                                + " Check the names and addresses that show that mark.");
    }

    private static FileEncoding converted(Charset charset, String name) {
        return new FileEncoding(
                charset,
                "The file is in " + name + " and was converted. Most EDI systems expect plain ASCII,"
                        + " so save it that way before sending it.");
    }
}
