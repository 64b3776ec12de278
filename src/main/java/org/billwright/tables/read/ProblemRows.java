package org.billwright.tables.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.SheetRow;
import org.jspecify.annotations.Nullable;

/** The problems of one sheet, with its header and the rows that have them, as saved. An unreadable one has no lines. */
public record ProblemRows(String place, List<SheetRow> lines, List<TableProblem> problems) {
    static ProblemRows of(Table<?> table, Sheet sheet, List<TableProblem> problems) {
        Set<@Nullable Integer> rows =
                problems.stream().map(TableProblem::row).collect(Collectors.toCollection(HashSet::new));
        try (Stream<SheetRow> lines = sheet.lines()) {
            rows.add(new TableRowReader(table, sheet).header().line().number());
            return new ProblemRows(
                    sheet.place(),
                    lines.filter(row -> rows.contains(row.number())).toList(),
                    problems);
        } catch (BillwrightException unreadable) {
            return new ProblemRows(sheet.place(), List.of(), problems);
        }
    }
}
