package org.billwright.output.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a report, which is a sheet of the workbook: facts, then a table, then paragraphs. Any may be empty.
 *
 * @param name short and unique; cells link to it
 * @param newPage whether it has printed pages to itself
 */
public record Chapter(
        String name,
        String title,
        boolean newPage,
        List<Fact> facts,
        List<ReportColumn> columns,
        List<List<ReportCell>> rows,
        List<String> paragraphs) {
    public record Fact(String label, ReportCell value) {
        static Fact of(String label, @Nullable String text) {
            return new Fact(label, ReportCell.of(text));
        }
    }

    /** Its width is in characters, and on a page in proportion to the others. */
    public record ReportColumn(String heading, int width) {}

    /** Facts that say nothing are left out. */
    public Chapter {
        title = ReportCell.printable(title);
        facts = facts.stream().filter(fact -> !fact.value().text().isEmpty()).toList();
        paragraphs = paragraphs.stream().map(ReportCell::printable).toList();
    }

    static Chapter table(String name, String title, List<ReportColumn> columns, List<List<ReportCell>> rows) {
        return new Chapter(name, title, false, List.of(), columns, rows, List.of());
    }

    public int[] widths() {
        return columns.stream().mapToInt(ReportColumn::width).toArray();
    }
}
