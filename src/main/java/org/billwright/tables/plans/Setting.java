package org.billwright.tables.plans;

import java.util.List;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.sheets.MisreadCellException;

/** One value in one column of utilities.csv, written {@code late_invoice=hold}. */
public record Setting(String column, String value) {
    /** Where the utility's bill options are listed. A scenario runs under one of them at a time. */
    public static final String BILL_OPTIONS = "bill_options";

    public static final String COMMODITIES = "commodities";

    static Setting parse(String text) {
        int equals = text.indexOf('=');
        if (equals < 0) {
            throw new MisreadCellException(
                    "Write a column of the utilities table and a value, such as late_invoice=hold.");
        }
        return of(text.substring(0, equals).strip(), text.substring(equals + 1).strip());
    }

    /** Gives both parts their standard spelling. */
    static Setting of(String column, String value) {
        List<String> columns = UtilityProfile.TABLE.columnNames();
        String name = NameSuggestions.find(column, columns)
                .orElseThrow(() -> new MisreadCellException(
                        NameSuggestions.unknown("column of the utilities table", column, columns)));
        List<String> valid =
                UtilityProfile.TABLE.columns().get(columns.indexOf(name)).choices();
        if (valid.isEmpty()) {
            return new Setting(name, value);
        }
        return new Setting(
                name,
                NameSuggestions.find(value, valid)
                        .orElseThrow(() -> new MisreadCellException(NameSuggestions.unknown(name, value, valid))));
    }

    @Override
    public String toString() {
        return column + "=" + value;
    }
}
