package org.billwright.tables.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * Cells merged down over several rows. A person sees the value in all of them, but the workbook stores it in the
 * first, and the blanks below would mean something else.
 */
final class MergedCells {
    private static final Pattern RANGE =
            Pattern.compile("mergeCell ref=[\"']([A-Z]{1,3})(\\d{1,7}):[A-Z]{1,3}(\\d{1,7})[\"']");
    private static final int CHUNK = 1 << 16;
    private static final int MAX_RANGE_LENGTH = 40;
    private static final int MAX_CELLS = 500_000;

    private record Merge(int column, int lastRow) {}

    private record Filling(Cell cell, int lastRow) {}

    private final Map<Integer, List<Merge>> byFirstRow = new HashMap<>();

    /** The merges come after the last row, so they are searched for as text, which is far quicker than parsing. */
    MergedCells(InputStream sheet) throws IOException {
        String tail = "";
        int count = 0;
        for (byte[] chunk = sheet.readNBytes(CHUNK); chunk.length > 0; chunk = sheet.readNBytes(CHUNK)) {
            String text = tail + new String(chunk, ISO_8859_1);
            Matcher range = RANGE.matcher(text);
            for (boolean any = text.contains("mergeCell"); any && range.find(); ) {
                if (++count > MAX_CELLS) {
                    throw new IOException("it has more than " + MAX_CELLS + " merged cells");
                }
                byFirstRow
                        .computeIfAbsent(Integer.parseInt(range.group(2)), row -> new ArrayList<>())
                        .add(new Merge(
                                CellReference.convertColStringToIndex(range.group(1)),
                                Integer.parseInt(range.group(3))));
            }
            tail = text.substring(Math.max(0, text.length() - MAX_RANGE_LENGTH));
        }
    }

    /** For one pass over the sheet's lines, in order. */
    UnaryOperator<SheetRow> filler() {
        Map<Integer, Filling> byColumn = new HashMap<>();
        return sheetRow -> {
            byColumn.values().removeIf(filling -> filling.lastRow() < sheetRow.number());
            SheetRow filled = sheetRow;
            for (Map.Entry<Integer, Filling> open : byColumn.entrySet()) {
                filled = filled.with(open.getKey(), open.getValue().cell());
            }
            for (Merge merge : byFirstRow.getOrDefault(sheetRow.number(), List.of())) {
                byColumn.put(merge.column(), new Filling(sheetRow.cell(merge.column()), merge.lastRow()));
            }
            return filled;
        };
    }
}
