package org.billwright.web.console.certification;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.output.Formats;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.QuestionRow;
import org.billwright.tables.schema.Column;

/** A cell of a utility's row that shapes its scenarios, as a field of a form. A list takes several values. */
record ProfileField(String column, String note, boolean list, List<String> offered, List<String> chosen) {
    private static final String UNSUPPORTED = "unsupported";

    /** Those that the utility would be asked about, and what it does not support. */
    static List<ProfileField> of(UtilityProfile utility, Tables tables) {
        Set<String> asked =
                tables.rows(QuestionRow.TABLE).stream().map(QuestionRow::column).collect(Collectors.toSet());
        return UtilityProfile.TABLE.columns().stream()
                .filter(column ->
                        (asked.contains(column.name()) || column.name().equals(UNSUPPORTED))
                                && !tables.choices(column).isEmpty())
                .map(column -> of(column, tables.choices(column), utility.values(column.name())))
                .toList();
    }

    /** Of what may be unsupported, the whole sets are offered, and a finer kind only where the row has it. */
    private static ProfileField of(Column<?> column, List<String> valid, List<String> chosen) {
        List<String> offered = valid.stream()
                .filter(value ->
                        !column.name().equals(UNSUPPORTED) || StringUtils.isNumeric(value) || chosen.contains(value))
                .toList();
        return new ProfileField(column.name(), column.note(), column.isList(), offered, chosen);
    }

    static String words(String label) {
        return Formats.capital(label.replace('_', ' ').replace('-', ' '));
    }

    /** Such as "budget plan: no; invoice loop: blank". */
    static String describe(Overrides changes) {
        return changes.cells().entrySet().stream()
                .map(cell -> cell.getKey() + ": "
                        + (cell.getValue().isEmpty() ? "blank" : cell.getValue().replace(",", ", ")))
                .map(cell -> cell.replace('_', ' '))
                .collect(Collectors.joining("; "));
    }

    String title() {
        return words(column);
    }

    /** The value of {@code set} that gives the cell this value. */
    String pair(String value) {
        return column + "=" + value;
    }
}
