package org.billwright.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.exceptions.Threshold;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Table;

/** Every decision table, in the order of a workbook's sheets. */
public final class TableCatalog {
    public static final List<Table<?>> PARTIES = List.of(Market.TABLE, UtilityProfile.TABLE);

    public static final List<Table<?>> ALL = Stream.of(
                    PARTIES, AcceptanceTables.ALL, List.<Table<?>>of(Threshold.TABLE), CertificationTables.ALL)
            .flatMap(List::stream)
            .toList();

    private TableCatalog() {}

    public static Table<?> named(String name) {
        return find(name)
                .orElseThrow(() -> BillwrightException.notFound(NameSuggestions.unknown("table", name, names())));
    }

    public static Optional<Table<?>> find(String name) {
        String bare = NameSuggestions.fold(name).replaceFirst("\\.csv$", "");
        return ALL.stream()
                .filter(table -> NameSuggestions.fold(table.name()).equals(bare))
                .findFirst();
    }

    public static List<String> names() {
        return ALL.stream().map(Table::name).toList();
    }
}
