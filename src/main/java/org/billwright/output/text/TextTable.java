package org.billwright.output.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.jspecify.annotations.Nullable;

/** Columns for a terminal, each as wide as its widest cell, with remarks wrapped beneath their row. */
public final class TextTable {
    private static final int REMARK_WIDTH = 100;

    private record TextRow(List<String> cells, List<String> remarks) {}

    private final List<String> headers;
    private final List<TextRow> lines = new ArrayList<>();

    /** A header that starts with &gt; is that of a column of figures. */
    public TextTable(String... headers) {
        this.headers = List.of(headers);
        row(Arrays.stream(headers).map(header -> header.replace(">", "")).toArray());
    }

    public static String dollars(@Nullable BigDecimal amount) {
        return amount == null ? "" : String.format(Locale.ROOT, "%,.2f", amount);
    }

    public TextTable row(@Nullable Object... cells) {
        lines.add(new TextRow(
                Arrays.stream(cells)
                        .map(cell -> ControlEscapingWriter.oneLine(Objects.toString(cell, "")))
                        .toList(),
                new ArrayList<>()));
        return this;
    }

    /** Under the last row. */
    public TextTable remark(@Nullable String text) {
        if (text != null) {
            lines.get(lines.size() - 1).remarks.add(ControlEscapingWriter.oneLine(text));
        }
        return this;
    }

    @Override
    public String toString() {
        StringBuilder table = new StringBuilder();
        int[] widths = IntStream.range(0, headers.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.cells.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (TextRow line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String cell = line.cells.get(column);
                text.append("  ")
                        .append(
                                headers.get(column).startsWith(">")
                                        ? StringUtils.leftPad(cell, widths[column])
                                        : StringUtils.rightPad(cell, widths[column]));
            }
            table.append(text.toString().stripTrailing()).append('\n');
            line.remarks.forEach(
                    remark -> table.append("      " + WordUtils.wrap(remark, REMARK_WIDTH, "\n      ", false) + "\n"));
        }
        return table.toString();
    }
}
