package org.billwright.tables.acceptance;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.billwright.facts.Locator;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/** Finds rows that look for a segment, an element or a line which their transactions cannot have. */
final class LocatorCheck {
    private static final List<String> SETS_WITH_LINES = List.of("814", "820", "568", "824");

    private LocatorCheck() {}

    /** @param locator null for a row that names no segment, or may name any */
    static <R> TableCheck of(
            Supplier<Table<R>> table, Function<R, Traffic> traffic, Function<R, @Nullable Locator> locator) {
        return TableCheck.ofReadableRows((rows, tables) -> {
            List<R> mapped = tables.rows(table.get());
            return IntStream.range(0, rows.size())
                    .mapToObj(i -> problem(rows.get(i), traffic.apply(mapped.get(i)), locator.apply(mapped.get(i))))
                    .flatMap(Optional::stream)
                    .toList();
        });
    }

    private static Optional<TableProblem> problem(Row row, Traffic traffic, @Nullable Locator locator) {
        List<String> sets = traffic.sets();
        String named = String.join(" or ", sets);
        if (locator == null) {
            return Optional.empty();
        }
        if (traffic.eachLine() && Collections.disjoint(sets, SETS_WITH_LINES)) {
            return Optional.of(row.problem(
                    Traffic.EACH_LINE,
                    "This row can never apply: an " + named + " is checked as a whole. Clear the cell."));
        }
        List<String> segments = sets.stream()
                .flatMap(set -> X12Dictionary.segmentsOf(set).stream())
                .toList();
        if (!segments.contains(locator.segment())) {
            return Optional.of(row.problem(
                    row.find(LocatorColumns.SEGMENT) == null ? LocatorColumns.ELEMENT : LocatorColumns.SEGMENT,
                    "This row can never be met: X12 has no segment " + locator.segment() + " in an " + named + ". "
                            + NameSuggestions.nearest(locator.segment(), segments)
                                    .map(near -> "Did you mean \"" + near + "\"? ")
                                    .orElse("")
                            + "Correct the segment, or the transactions."));
        }
        String qualifier = locator.qualifier();
        Optional<String> wrongQualifier = qualifier == null
                ? Optional.empty()
                : CodeChecks.wrongLength(qualifier, Locator.of(locator.segment(), 1));
        if (wrongQualifier.isPresent()) {
            return wrongQualifier.map(message -> row.problem(LocatorColumns.SEGMENT, "The qualifier " + message));
        }
        int most = X12Dictionary.maxElements(locator.segment());
        return locator.element() > most
                ? Optional.of(row.problem(
                        LocatorColumns.ELEMENT,
                        "This row can never be met: %s ends with %<s%02d. Correct the element."
                                .formatted(locator.segment(), most)))
                : Optional.empty();
    }
}
