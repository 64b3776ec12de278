package org.billwright.tables;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.tables.exceptions.Threshold;

/** Every decision table, in the order of a workbook's sheets. */
public final class Catalog {
    public static final List<Table<?>> PARTIES = List.of(Market.TABLE, UtilityProfile.TABLE);

    public static final List<Table<?>> ALL = Stream.of(
                    PARTIES, AcceptanceTables.ALL, List.<Table<?>>of(Threshold.TABLE), CertificationTables.ALL)
            .flatMap(List::stream)
            .toList();

    private Catalog() {}

    public static Table<?> named(String name) {
        return find(name).orElseThrow(() -> Refusal.notFound(Names.unknown("table", name, names())));
    }

    static Optional<Table<?>> find(String name) {
        String bare = Names.fold(name).replaceFirst("\\.csv$", "");
        return ALL.stream()
                .filter(table -> Names.fold(table.name()).equals(bare))
                .findFirst();
    }

    static List<String> names() {
        return ALL.stream().map(Table::name).toList();
    }
}
