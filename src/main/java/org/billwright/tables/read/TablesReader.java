package org.billwright.tables.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.ValidValues;
import org.billwright.tables.sheets.Sheet;

/** Reads a whole set of tables, and goes on past a problem so as to report them all at once. */
public final class TablesReader {
    private static final int MAX_LISTED = 1_000;

    private final List<Table<?>> catalog;
    private final TableLimits limits;
    private final Map<String, TableRowReader> readers = new LinkedHashMap<>();
    private final ProblemCollector problems = new ProblemCollector(MAX_LISTED);

    public TablesReader(List<Table<?>> catalog, TableLimits limits) {
        this.catalog = catalog;
        this.limits = limits;
    }

    public TablesReader() {
        this(TableCatalog.ALL, TableLimits.configured());
    }

    /** Adds problems that were found on the way to the sheets. */
    TablesReader withProblems(List<TableProblem> found) {
        found.forEach(problems);
        return this;
    }

    public Tables read(Function<Table<?>, Sheet> sheets) {
        Tables tables = cells(sheets, TableRowReader::new, table -> true);
        Set<String> lacking = problems.tables();
        for (Table<?> table : catalog) {
            boolean everyRowRead = !lacking.contains(table.name())
                    && table.columns().stream()
                            .map(Column::reference)
                            .noneMatch(reference -> reference != null && lacking.contains(reference.table()));
            table.checks().stream()
                    .filter(check -> everyRowRead || !check.needsEveryRow())
                    .forEach(
                            check -> check.problems(tables.cells(table), tables).forEach(problems));
        }
        return unlessProblems(tables);
    }

    /**
     * Reads tables that passed the checks of the release that stored them, which later checks must not overturn. A row
     * of a table shipped since then is left out if it names something that they lack.
     */
    public Tables readStored(Function<Table<?>, Sheet> sheets, Predicate<Table<?>> stored) {
        return unlessProblems(cells(sheets, TableRowReader::ofStored, stored));
    }

    private Tables unlessProblems(Tables tables) {
        problems.throwIfAny(catalog.stream().map(Table::name).toList());
        return tables;
    }

    private Tables cells(
            Function<Table<?>, Sheet> sheets,
            BiFunction<Table<?>, Sheet, TableRowReader> reader,
            Predicate<Table<?>> reported) {
        for (Table<?> table : catalog) {
            attempt(
                    table,
                    () -> readers.put(
                            table.name(), reader.apply(table, BufferedSheet.of(sheets.apply(table), limits))));
        }
        ValidValues valid = new ValidValues(this::valuesOf);
        Map<String, Tables.TableContent> contents = new LinkedHashMap<>();
        for (Table<?> table : catalog) {
            contents.put(
                    table.name(), content(table, valid, reported.test(table) ? problems : new ProblemCollector(0)));
        }
        return new Tables(contents, 0);
    }

    private <R> Tables.TableContent content(Table<R> table, ValidValues valid, ProblemCollector found) {
        TableRowReader reader = readers.get(table.name());
        if (reader == null) {
            return new Tables.TableContent(table, table.fileName(), List.of(), List.of(), List.of());
        }
        List<Row> rows = new ArrayList<>();
        List<R> mapped = new ArrayList<>();
        reader.read(
                valid,
                row -> {
                    mapped.add(table.map(row));
                    rows.add(row);
                },
                found);
        return new Tables.TableContent(
                table, reader.header().place(), reader.header().ownTitles(), List.copyOf(rows), List.copyOf(mapped));
    }

    private Optional<List<String>> valuesOf(Column.Reference reference) {
        if (catalog.stream().noneMatch(table -> table.name().equals(reference.table()))) {
            throw new IllegalStateException("A column refers to " + reference + ", which is not in the catalog");
        }
        return Optional.ofNullable(readers.get(reference.table()))
                .filter(reader -> reader.header().has(reference.column()))
                .map(reader -> reader.texts(reference.column()));
    }

    private void attempt(Table<?> table, Runnable step) {
        try {
            step.run();
        } catch (BillwrightException e) {
            if (e.reason() == BillwrightException.Reason.TOO_LARGE) {
                throw e;
            }
            problems.accept(TableProblem.ofTable(table.name(), table.fileName(), String.valueOf(e.getMessage())));
        }
    }
}
