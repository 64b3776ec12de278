package org.billwright.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.Line;
import org.billwright.tables.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The problems of one sheet, with the rows that have them as they were saved.
 *
 * @param lines the header and then those rows; none if the sheet cannot be read at all
 */
public record Excerpt(String place, List<Line> lines, List<TableProblem> problems) {
    static Excerpt of(Table<?> table, Sheet sheet, List<TableProblem> problems) {
        Set<@Nullable Integer> rows =
                problems.stream().map(TableProblem::row).collect(Collectors.toCollection(HashSet::new));
        try (Stream<Line> lines = sheet.lines()) {
            rows.add(new RowReader(table, sheet).header().line().number());
            return new Excerpt(
                    sheet.place(),
                    lines.filter(line -> rows.contains(line.number())).toList(),
                    problems);
        } catch (Refusal unreadable) {
            return new Excerpt(sheet.place(), List.of(), problems);
        }
    }
}
