package org.billwright.tables.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;

/** Checks for a table whose rows have a {@link Scope}, and of which the most specific wins. */
public final class ScopeChecks {
    /** A row for a utility and a market that it is not in. Every table with both columns has this check. */
    static final TableCheck CAN_APPLY = TableCheck.ofReadableRows((rows, tables) ->
            rows.stream().flatMap(row -> neverApplies(row, tables).stream()).toList());

    private ScopeChecks() {}

    /** No two equally specific rows have the same values in these columns, since neither would win. */
    public static TableCheck oneWinnerFor(Column<?>... subject) {
        return TableCheck.ofReadableRows((rows, tables) -> {
            List<TableProblem> problems = new ArrayList<>();
            Map<List<Object>, Row> seen = new HashMap<>();
            for (Row row : rows) {
                Scope scope = Scope.of(row);
                Scope effective = scope.utility() == null ? scope : new Scope(null, scope.utility());
                Row competing = seen.putIfAbsent(List.of(UniqueKey.identity(row, List.of(subject)), effective), row);
                if (competing != null
                        && !row.hasKeyOf(competing)
                        && neverApplies(row, tables).isEmpty()
                        && neverApplies(competing, tables).isEmpty()) {
                    List<Column<?>> same = new ArrayList<>(List.of(subject));
                    same.addAll(List.of(Scope.MARKET, Scope.UTILITY));
                    problems.add(UniqueKey.clash(row, competing, same));
                }
            }
            return problems;
        });
    }

    /** Every value that this column may have has a row for every utility. One of {@code later} may have no row at all instead. */
    public static TableCheck rowForEvery(String table, Column<?> subject, Set<String> later) {
        return (rows, tables) -> {
            Map<String, List<Scope>> scopes = rows.stream()
                    .collect(Collectors.groupingBy(
                            row -> row.text(subject.name()), Collectors.mapping(Scope::of, Collectors.toList())));
            List<TableProblem> gaps = new ArrayList<>();
            for (String value : tables.choices(subject)) {
                List<Scope> covering = scopes.getOrDefault(value, List.of());
                List<UtilityProfile> left = tables.utilities().all().stream()
                        .filter(utility -> covering.stream().noneMatch(scope -> scope.covers(utility)))
                        .toList();
                if (!left.isEmpty() && !(covering.isEmpty() && later.contains(value))) {
                    gaps.add(tables.problem(
                            table,
                            "No row covers %s %s for %s. Add one; with market and utility blank it covers everybody."
                                    .formatted(subject.name(), value, whom(left, tables))));
                }
            }
            return gaps;
        };
    }

    private static String whom(List<UtilityProfile> left, Tables tables) {
        List<UtilityProfile> all = tables.utilities().all();
        if (left.size() == all.size()) {
            return "any utility";
        }
        return left.stream()
                .map(utility -> utility.market() != null
                                && all.stream()
                                        .filter(other -> Objects.equals(other.market(), utility.market()))
                                        .allMatch(left::contains)
                        ? "market " + utility.market()
                        : "utility " + utility.id())
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static Optional<TableProblem> neverApplies(Row row, Tables tables) {
        Scope scope = Scope.of(row);
        return Optional.ofNullable(scope.utility())
                .flatMap(tables.utilities()::find)
                .filter(utility -> !scope.covers(utility))
                .map(utility -> row.problem(
                        Scope.MARKET,
                        "This row can never apply: it is for market %s, but %s %s. Clear the market, or the utility."
                                .formatted(
                                        scope.market(),
                                        utility.id(),
                                        utility.market() == null ? "has no market" : "is in " + utility.market())));
    }
}
