package org.billwright.tables.sheets;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.billwright.facts.BillwrightException;
import org.jspecify.annotations.Nullable;

/** A CSV file in any usual encoding, with any usual separator and line ends. */
public final class CsvSheet implements Sheet {
    private static final String SEPARATORS = ",;\t|";

    private static final int SAMPLE_CHARACTERS = 16_384;
    private static final int SAMPLE_LINES = 30;

    /** The file's content, which can be opened again and again. */
    @FunctionalInterface
    public interface Bytes {
        InputStream open() throws IOException;
    }

    private final String place;
    private final Bytes bytes;
    private final Charset charset;
    private final char separator;

    private CsvSheet(String place, Bytes bytes, Charset charset, char separator) {
        this.place = place;
        this.bytes = bytes;
        this.charset = charset;
        this.separator = separator;
    }

    /** UTF-8 with commas, as {@link CsvWriter} writes it. */
    public static CsvSheet standard(String place, Bytes bytes) {
        return new CsvSheet(place, bytes, StandardCharsets.UTF_8, ',');
    }

    /** {@code likeHeader} counts the expected column names in a line: the right separator finds the most. */
    public static CsvSheet asSaved(String place, Bytes bytes, ToIntFunction<SheetRow> likeHeader) {
        try {
            CsvSheet decoded = new CsvSheet(place, bytes, TextEncoding.of(place, bytes), ',');
            return new CsvSheet(place, bytes, decoded.charset, decoded.separator(likeHeader));
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    @Override
    public String place() {
        return place;
    }

    @Override
    public boolean delimited() {
        return true;
    }

    @Override
    public boolean suggestsDecimalComma() {
        return separator == ';';
    }

    @Override
    public Stream<SheetRow> lines() {
        try {
            RowBoundedStream in = new RowBoundedStream(bytes.open());
            CSVParser parser = format(separator).get().parse(text(in));
            Iterator<CSVRecord> records = parser.iterator();
            return Stream.generate(() -> next(records, parser.getRecordNumber() + 1, in))
                    .takeWhile(Objects::nonNull)
                    .onClose(() -> IOUtils.closeQuietly(parser));
        } catch (IOException e) {
            throw unreadable(place, e);
        }
    }

    private @Nullable SheetRow next(Iterator<CSVRecord> records, long row, RowBoundedStream in) {
        try {
            in.startRow();
            return records.hasNext() ? line(records.next()) : null;
        } catch (UncheckedIOException e) {
            if (in.overrun()) {
                throw BillwrightException.tooLarge(place + ", row " + row + ": The row is longer than "
                        + RowBoundedStream.MAX_ROW_LENGTH + " bytes. Look for a quotation mark that is never closed.");
            }
            if (e.getCause() instanceof CSVException) {
                throw BillwrightException.invalid(place + ", row " + row
                        + ": A quotation mark opens a cell, but none closes it just before the next separator."
                        + " Close it, and write a quotation mark inside a cell as two (\"\").");
            }
            throw unreadable(place, e);
        }
    }

    private char separator(ToIntFunction<SheetRow> likeHeader) throws IOException {
        char[] buffer = new char[SAMPLE_CHARACTERS];
        String sample;
        try (Reader text = text(bytes.open())) {
            sample = new String(buffer, 0, IOUtils.read(text, buffer));
        }
        char best = SEPARATORS.charAt(0);
        int maxNames = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            if (sample.indexOf(candidate) < 0) {
                continue;
            }
            CSVFormat lenient =
                    format(candidate).setLenientEof(true).setTrailingData(true).get();
            try (CSVParser parser = lenient.parse(new StringReader(sample))) {
                int names = parser.stream()
                        .limit(SAMPLE_LINES)
                        .map(CsvSheet::line)
                        .mapToInt(likeHeader)
                        .max()
                        .orElse(0);
                if (names > maxNames) {
                    maxNames = names;
                    best = candidate;
                }
            }
        }
        return best;
    }

    private Reader text(InputStream in) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(in, charset));
        text.mark(1);
        if (text.read() != '\ufeff') {
            text.reset();
        }
        return text;
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true);
    }

    private static SheetRow line(CSVRecord record) {
        List<Cell> cells = new ArrayList<>(record.size());
        for (String value : record.values()) {
            cells.add(Cell.of(CsvWriter.withoutGuard(value)));
        }
        return new SheetRow((int) record.getRecordNumber(), cells);
    }

    private static BillwrightException unreadable(String place, Exception cause) {
        return BillwrightException.invalid(place + " cannot be read: " + cause.getMessage(), cause);
    }
}
