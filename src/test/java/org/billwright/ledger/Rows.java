package org.billwright.ledger;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Everything in a ledger, as text that is the same on both databases. */
final class Rows {
    private Rows() {}

    static Map<String, List<String>> of(Ledger ledger) {
        return ledger.database().read(handle -> {
            Map<String, List<String>> tables = new TreeMap<>();
            for (String table : Transfer.tables(handle)) {
                tables.put(
                        table,
                        handle.select("select * from " + table).mapToMap().map(Rows::text).stream()
                                .sorted()
                                .toList());
            }
            return tables;
        });
    }

    static Map<String, Integer> counted(Ledger ledger) {
        return ledger.database()
                .read(handle -> Transfer.tables(handle).stream()
                        .collect(Collectors.toMap(
                                table -> table,
                                table -> handle.select("select count(*) from " + table)
                                        .mapTo(Integer.class)
                                        .one())));
    }

    private static String text(Map<String, Object> row) {
        Map<String, Object> cells = new TreeMap<>(row);
        cells.replaceAll((column, value) ->
                value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value);
        return cells.toString();
    }
}
