package org.billwright.output.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.tables.UtilityProfile;

/** The utilities' rows as text. */
public final class UtilityText {
    private static final List<String> SUMMARY =
            List.of("id", "market", "test_plan", "payment_method", "bill_options", "name", "duns");
    private static final String BLANK = "?";

    private UtilityText() {}

    public static String text(List<UtilityProfile> utilities) {
        List<List<String>> lines = Stream.concat(
                        Stream.of(SUMMARY),
                        utilities.stream()
                                .map(utility -> SUMMARY.stream()
                                        .map(column -> cell(utility, column))
                                        .toList()))
                .toList();
        String layout = IntStream.range(0, SUMMARY.size())
                .mapToObj(column -> "%-"
                        + lines.stream()
                                .mapToInt(line -> line.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        WrappedText text = new WrappedText();
        lines.forEach(line -> text.line(layout.formatted(line.toArray())));
        return text.heading(BLANK + " is a blank cell, which means unknown. For a whole row: billwright utilities ID")
                .toString();
    }

    public static String text(UtilityProfile utility) {
        List<String> columns = UtilityProfile.TABLE.columnNames();
        int indent = WrappedText.indentFor(columns.stream());
        WrappedText text = new WrappedText();
        columns.forEach(column -> text.item(column, indent, cell(utility, column)));
        return text.toString();
    }

    private static String cell(UtilityProfile utility, String column) {
        List<String> values = utility.values(column);
        if (!values.isEmpty()) {
            return String.join(", ", values);
        }
        return switch (column) {
            case "unsupported" -> "none";
            case "history" -> utility.history().label();
            default -> BLANK;
        };
    }
}
