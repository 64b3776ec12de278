package org.billwright.tables.schema;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.billwright.tables.Tables;
import org.billwright.tables.sheets.MisreadCellException;

/** The values that references may name, for the length of one reading. */
public final class ValidValues {
    private final Function<Column.Reference, Optional<List<String>>> source;
    private final Map<Column.Reference, Optional<Map<String, String>>> byFoldedName = new HashMap<>();

    /** @param source gives nothing for a table that is unreadable, since that fault is reported there, once */
    public ValidValues(Function<Column.Reference, Optional<List<String>>> source) {
        this.source = source;
    }

    public static ValidValues in(Tables tables) {
        return new ValidValues(reference -> Optional.of(tables.values(reference)));
    }

    String resolve(String column, Column.Reference reference, String given) {
        Map<String, String> valid = byFoldedName
                .computeIfAbsent(reference, key -> source.apply(key).map(ValidValues::index))
                .orElse(null);
        String found = valid == null ? given : valid.get(NameSuggestions.fold(given));
        if (found == null && valid != null) {
            throw new MisreadCellException(NameSuggestions.unknown(column, given, valid.values()) + " The "
                    + reference.table() + " table lists them.");
        }
        return found == null ? given : found;
    }

    private static Map<String, String> index(List<String> values) {
        Map<String, String> index = new LinkedHashMap<>();
        values.forEach(value -> index.putIfAbsent(NameSuggestions.fold(value), value));
        return index;
    }
}
