package org.billwright.certification.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a report, which is a sheet of the workbook: facts, then a table, then paragraphs. Any may be empty.
 *
 * @param name short and unique; cells link to it
 * @param newPage whether it has printed pages to itself
 */
record Chapter(
        String name,
        String title,
        boolean newPage,
        List<Fact> facts,
        List<Column> columns,
        List<List<Cell>> rows,
        List<String> paragraphs) {
    record Fact(String label, Cell value) {
        static Fact of(String label, @Nullable String text) {
            return new Fact(label, Cell.of(text));
        }
    }

    /** Its width is in characters, and on a page in proportion to the others. */
    record Column(String heading, int width) {}

    /** Facts that say nothing are left out. */
    Chapter {
        title = Cell.printable(title);
        facts = facts.stream().filter(fact -> !fact.value().text().isEmpty()).toList();
        paragraphs = paragraphs.stream().map(Cell::printable).toList();
    }

    static Chapter table(String name, String title, List<Column> columns, List<List<Cell>> rows) {
        return new Chapter(name, title, false, List.of(), columns, rows, List.of());
    }

    int[] widths() {
        return columns.stream().mapToInt(Column::width).toArray();
    }
}
