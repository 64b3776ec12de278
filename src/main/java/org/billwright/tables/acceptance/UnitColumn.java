package org.billwright.tables.acceptance;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.billwright.facts.Locator;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.TableCheck;
import org.billwright.tables.sheets.MisreadCellException;

/** A column of X12 units of measure. Anything else, such as kWh, would match no transaction. */
final class UnitColumn {
    private static final List<Locator> ELEMENTS =
            List.of(Locator.of("QTY", 3), Locator.of("MEA", 4), Locator.of("SAC", 9));

    /** X12 has hundreds of units, so an unknown one passes unless it is how people shorten, or misread, a usual one. */
    private static final Map<String, String> MEANT = Map.of(
            "KW", "K1 for kilowatts, or KH for kilowatt-hours",
            "KI", "K1, with the digit, for kilowatts",
            "KL", "K1, with the digit, for kilowatts",
            "TH", "TD for therms",
            "CC", "HH for ccf");

    private UnitColumn() {}

    static TableCheck check(Column<String> column) {
        return TableCheck.ofReadableRows((rows, tables) -> {
            Set<String> known = KnownCodes.of(ELEMENTS, tables).all();
            return rows.stream()
                    .flatMap(row -> row.values(column.name()).stream()
                            .filter(unit -> MEANT.containsKey(unit) && !known.contains(unit))
                            .map(unit -> row.problem(
                                    column,
                                    "%s is not the X12 code of that unit. Write %s. If a partner does send %1$s, add it to the units in the code-lists table."
                                            .formatted(MisreadCellException.quote(unit), MEANT.get(unit)))))
                    .toList();
        });
    }

    static Column<String> of(String note) {
        return Column.parsed("unit", UnitColumn::parse, note);
    }

    private static String parse(String text) {
        if (!text.matches("[A-Za-z0-9]{2}")) {
            throw new MisreadCellException(
                    MisreadCellException.quote(text)
                            + " is no X12 unit. Write its two characters, such as KH for kilowatt-hours, K1 for kilowatts, HH for ccf or TD for therms.");
        }
        return text.toUpperCase(Locale.ROOT);
    }
}
