package org.billwright.web.console.tables;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.billwright.tables.Grid;
import org.billwright.tables.Provenance;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** One page of a table's rows that match a search. The row whose number the address names is marked. */
record GridPage(
        Table<?> table,
        Grid grid,
        List<Row> rows,
        Pager pager,
        String search,
        boolean onlyUnconfirmed,
        @Nullable Integer marked) {
    /** @param number as a finding and a spreadsheet give it */
    record Row(int index, int number, List<String> cells, boolean unconfirmed) {}

    private static final int SIZE = 100;
    private static final int MIN_WIDTH = 6;
    private static final int MAX_WIDTH = 44;

    static Query query(PageRequest request) {
        return request.query("text", "unconfirmed", "row", "page", "ruleSet");
    }

    /** @param numbering gives the number of the row at an index */
    static GridPage of(ConsoleUrl here, Query query, Table<?> table, Grid grid, IntUnaryOperator numbering) {
        String search = Objects.toString(query.text("text"), "");
        String wanted = search.toLowerCase(Locale.ROOT);
        boolean onlyUnconfirmed = query.flag("unconfirmed");
        List<Row> matching = IntStream.range(0, grid.rows().size())
                .mapToObj(index -> new Row(
                        index,
                        numbering.applyAsInt(index),
                        grid.rows().get(index),
                        Provenance.unconfirmed(grid, index)))
                .filter(row -> row.unconfirmed() || !onlyUnconfirmed)
                .filter(row -> row.cells().stream()
                        .anyMatch(cell -> cell.toLowerCase(Locale.ROOT).contains(wanted)))
                .toList();
        int marked = query.integer("row", 1, Integer.MAX_VALUE, 0);
        int withMarked = Math.max(0, matching.stream().map(Row::number).toList().indexOf(marked)) / SIZE + 1;
        Pager pager = Pager.of(
                here.with("row", null),
                "page",
                query.integer("page", 1, Integer.MAX_VALUE, withMarked),
                SIZE,
                matching.size());
        return new GridPage(
                table, grid, pager.slice(matching), pager, search, onlyUnconfirmed, marked == 0 ? null : marked);
    }

    boolean hasBasis() {
        return table.columnNames().contains(Provenance.BASIS.name());
    }

    boolean isMarked(Row row) {
        return marked != null && marked == row.number();
    }

    /** Null for a column of the user's own notes. */
    @Nullable
    Column<?> column(int position) {
        return position < table.columns().size() ? table.columns().get(position) : null;
    }

    /** For each column, in characters. */
    List<Integer> widths() {
        return IntStream.range(0, grid.columns().size())
                .map(position -> rows.stream()
                        .mapToInt(row -> row.cells().get(position).length())
                        .max()
                        .orElse(0))
                .mapToObj(longest -> Math.max(MIN_WIDTH, Math.min(longest, MAX_WIDTH)))
                .toList();
    }

    /** What a reader needs: not the columns that are blank on this page, nor the basis, which marks the row. */
    List<Integer> filledColumns() {
        return IntStream.range(0, grid.columns().size())
                .filter(position -> !grid.columns().get(position).equals(Provenance.BASIS.name()))
                .filter(position ->
                        rows.stream().anyMatch(row -> !row.cells().get(position).isEmpty()))
                .boxed()
                .toList();
    }
}
