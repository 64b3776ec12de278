package org.billwright.ledger;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.billwright.ledger.admin.LedgerCopier;

/** Everything in a ledger, as text that is the same on both databases. */
final class LedgerDump {
    private LedgerDump() {}

    static Map<String, List<String>> of(Ledger ledger) {
        return ledger.database().read(sql -> {
            Map<String, List<String>> tables = new TreeMap<>();
            for (String table : LedgerCopier.tables(sql.handle())) {
                tables.put(
                        table,
                        sql.handle().select("select * from " + table).mapToMap().map(LedgerDump::text).stream()
                                .sorted()
                                .toList());
            }
            return tables;
        });
    }

    static Map<String, Integer> counted(Ledger ledger) {
        return ledger.database()
                .read(sql -> LedgerCopier.tables(sql.handle()).stream()
                        .collect(Collectors.toMap(
                                table -> table,
                                table -> sql.select(Integer.class, "select count(*) from " + table)
                                        .one())));
    }

    private static String text(Map<String, Object> row) {
        Map<String, Object> cells = new TreeMap<>(row);
        cells.replaceAll((column, value) ->
                value instanceof byte[] bytes ? Base64.getEncoder().encodeToString(bytes) : value);
        return cells.toString();
    }
}
