package org.billwright.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.Sheet;

/** Reads a whole set of tables, and goes on past a problem so as to report them all at once. */
final class TablesReader {
    private final List<Table<?>> catalog;
    private final Map<String, RowReader> readers = new LinkedHashMap<>();
    private final List<TableProblem> problems = new ArrayList<>();

    TablesReader(List<Table<?>> catalog) {
        this.catalog = catalog;
    }

    Tables read(Function<Table<?>, Sheet> sheets) {
        catalog.forEach(table ->
                attempt(table, () -> readers.put(table.name(), new RowReader(table, sheets.apply(table)))));
        ValidValues valid = new ValidValues(this::valuesOf);
        Map<String, Tables.Content> contents = new LinkedHashMap<>();
        catalog.forEach(table -> contents.put(table.name(), content(table, valid)));
        Tables tables = new Tables(contents);

        boolean everyRowRead = problems.isEmpty();
        for (Table<?> table : catalog) {
            table.checks().stream()
                    .filter(check -> everyRowRead || !check.needsEveryRow())
                    .forEach(check -> problems.addAll(check.problems(tables.cells(table), tables)));
        }
        if (!problems.isEmpty()) {
            List<String> order = catalog.stream().map(Table::name).toList();
            problems.sort(Comparator.comparingInt((TableProblem problem) -> order.indexOf(problem.table()))
                    .thenComparing(TableProblem::row, Comparator.nullsLast(Comparator.naturalOrder())));
            throw new InvalidTablesException(problems);
        }
        return tables;
    }

    private <R> Tables.Content content(Table<R> table, ValidValues valid) {
        List<Row> rows = new ArrayList<>();
        List<R> mapped = new ArrayList<>();
        RowReader reader = readers.get(table.name());
        if (reader != null) {
            attempt(
                    table,
                    () -> reader.read(
                            valid,
                            row -> attempt(table, () -> {
                                mapped.add(table.map(row));
                                rows.add(row);
                            }),
                            problems::add));
        }
        return new Tables.Content(
                table,
                reader == null ? List.of() : reader.header().ownTitles(),
                List.copyOf(rows),
                List.copyOf(mapped));
    }

    private Optional<List<String>> valuesOf(Column.Reference reference) {
        if (catalog.stream().noneMatch(table -> table.name().equals(reference.table()))) {
            throw new IllegalStateException("A column refers to " + reference + ", which is not in the catalog");
        }
        try {
            return Optional.ofNullable(readers.get(reference.table()))
                    .filter(reader -> reader.header().check(reportedWithItsTable -> {}))
                    .map(reader -> reader.texts(reference.column()));
        } catch (Refusal reportedWithItsTable) {
            return Optional.empty();
        }
    }

    private void attempt(Table<?> table, Runnable step) {
        try {
            step.run();
        } catch (InvalidTablesException e) {
            problems.addAll(e.problems());
        } catch (Refusal e) {
            problems.add(TableProblem.ofTable(table.name(), table.fileName(), String.valueOf(e.getMessage())));
        }
    }
}
