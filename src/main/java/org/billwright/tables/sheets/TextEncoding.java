package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.function.IntPredicate;
import org.billwright.facts.BillwrightException;

/** Tells which encoding a text file was saved in. */
final class TextEncoding {
    private static final int SAMPLE = 512;
    private static final char UNDECODED = '\ufffd';
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private TextEncoding() {}

    static Charset of(String place, CsvSheet.Bytes bytes) throws IOException {
        String start;
        try (InputStream in = bytes.open()) {
            start = new String(in.readNBytes(SAMPLE), ISO_8859_1);
        }
        refuseOtherFormats(place, start);
        if (start.startsWith("\u00ff\u00fe\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\0\0\u00fe\u00ff")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\u00ff\u00fe") || zerosAt(1, start)) {
            return UTF_16LE;
        }
        if (start.startsWith("\u00fe\u00ff") || zerosAt(0, start)) {
            return UTF_16BE;
        }
        if (start.indexOf('\0') >= 0) {
            throw notText(place, "not a text file");
        }
        try (Reader strict = new InputStreamReader(bytes.open(), UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return UTF_8;
        } catch (CharacterCodingException e) {
            refuseOtherEncodings(place, bytes);
            return WINDOWS_1252;
        }
    }

    /** Any bytes can be read as Windows-1252, so only garbled text shows that a file is something else. */
    private static void refuseOtherEncodings(String place, CsvSheet.Bytes bytes) throws IOException {
        int utf8 = firstLine(bytes, UTF_8, TextEncoding::usualInUtf8);
        if (utf8 > 0) {
            throw BillwrightException.invalid(
                    "%s mixes two encodings: line %d is UTF-8, and line %d has a character that is not. Type that character again, and save the file as CSV UTF-8."
                            .formatted(place, utf8, firstLine(bytes, UTF_8, c -> c == UNDECODED)));
        }
        int foreign = firstLine(bytes, WINDOWS_1252, new OtherScript());
        if (foreign > 0) {
            throw BillwrightException.invalid(
                    place + ", line " + foreign
                            + ": The text is in an encoding other than UTF-8, UTF-16 or Windows-1252. Save the file as CSV UTF-8.");
        }
    }

    /** Accents, typographer's marks and the byte-order mark, whose bytes Windows-1252 text does not have by chance. */
    private static boolean usualInUtf8(int c) {
        return (c >= 0xa0 && c <= 0xff) || (c >= 0x2010 && c <= 0x2026) || c == 0xfeff;
    }

    /** The number of the line with the first such character, or 0. */
    private static int firstLine(CsvSheet.Bytes bytes, Charset charset, IntPredicate sought) throws IOException {
        try (LineNumberReader text = new LineNumberReader(new InputStreamReader(bytes.open(), charset))) {
            for (int c = text.read(); c >= 0; c = text.read()) {
                if (sought.test(c)) {
                    return text.getLineNumber() + 1;
                }
            }
            return 0;
        }
    }

    /** A word of another script reads as a run of different accents and signs, or has a byte that is no character. */
    private static final class OtherScript implements IntPredicate {
        private static final int MAX_LATIN_RUN_LENGTH = 4;

        private int previous;
        private int run;

        @Override
        public boolean test(int c) {
            if (c <= 0xa0 || c > 0xff) {
                run = 0;
            } else if (c != previous) {
                run++;
            }
            previous = c;
            return run > MAX_LATIN_RUN_LENGTH || c == UNDECODED;
        }
    }

    private static void refuseOtherFormats(String place, String start) {
        if (start.startsWith("%PDF")) {
            throw notText(place, "a PDF document");
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw notText(place, "an Excel 97-2003 workbook (.xls), or a workbook with a password");
        }
        if (start.startsWith("\u001f\u008b")) {
            throw notText(place, "compressed with gzip");
        }
    }

    /** Latin text in UTF-16 has a zero in every other byte, and none in the rest. */
    private static boolean zerosAt(int parity, String start) {
        int[] zeros = new int[2];
        for (int i = 0; i < start.length(); i++) {
            zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
        }
        return zeros[parity] > start.length() / 3 && zeros[1 - parity] == 0;
    }

    private static BillwrightException notText(String place, String what) {
        return BillwrightException.invalid(
                place + " is " + what + ". Save the table as CSV or as an .xlsx workbook with no password.");
    }
}
