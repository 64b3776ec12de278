package org.billwright.publishing;

import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.RowChange.CellChange;

/** Versions and differences in words, for a terminal or a message. */
public final class ChangeDescriptions {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z", Locale.US).withZone(MarketTime.ZONE);
    private static final int MAX_ROWS = 200;

    private ChangeDescriptions() {}

    public static String line(TableVersion version) {
        String signed = version.publishedAt() == null
                ? ""
                : ", " + TIME.format(version.publishedAt()) + ", by " + version.author();
        return "Version " + version.number() + signed + (version.comment().isEmpty() ? "" : ": " + version.comment());
    }

    public static String difference(Difference difference) {
        if (difference.none()) {
            return "  No cell differs.\n";
        }
        return rows(difference.rows())
                + difference.reordered().stream()
                        .map(table -> "  " + table + ": rows are in another order\n")
                        .collect(Collectors.joining());
    }

    public static String rows(List<RowChange> rows) {
        StringBuilder text = new StringBuilder();
        for (RowChange row : rows.subList(0, Math.min(rows.size(), MAX_ROWS))) {
            text.append("  %s, row %d %s (%s)\n"
                    .formatted(row.table(), row.row(), row.change().label(), oneLine(row.subject())));
            for (CellChange cell : row.cells()) {
                String values = switch (row.change()) {
                    case ADDED -> oneLine(cell.after());
                    case REMOVED -> oneLine(cell.before());
                    case CHANGED -> oneLine(cell.before()) + " -> " + oneLine(cell.after());
                };
                text.append("      ")
                        .append(oneLine(cell.column()))
                        .append(": ")
                        .append(values)
                        .append('\n');
            }
        }
        if (rows.size() > MAX_ROWS) {
            int more = rows.size() - MAX_ROWS;
            text.append(String.format(
                    Locale.US,
                    "  ... and %,d more %s, which the JSON and CSV formats list.\n",
                    more,
                    more == 1 ? "row" : "rows"));
        }
        return text.toString();
    }

    public static String oneLine(String text) {
        return text.isEmpty() ? "(blank)" : text.replaceAll("\\p{Cc}+", " ");
    }
}
