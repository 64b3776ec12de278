package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.billwright.facts.Refusal;

/** Tells which encoding a text file was saved in. */
final class TextEncoding {
    private static final int SAMPLE = 512;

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
            return start.startsWith("\u00ef\u00bb\u00bf") ? UTF_8 : Charset.forName("windows-1252");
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

    private static Refusal notText(String place, String what) {
        return Refusal.invalid(
                place + " is " + what + ". Save the table as CSV or as an .xlsx workbook with no password.");
    }
}
