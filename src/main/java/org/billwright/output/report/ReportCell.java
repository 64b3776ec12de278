package org.billwright.output.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.grading.Status;
import org.jspecify.annotations.Nullable;

/**
 * A box of a report.
 *
 * @param text its lines
 * @param status colours it
 * @param link the name of the chapter that it leads to
 * @param files by the number of a line, from 0, the path of the file that this line leads to
 */
public record ReportCell(
        String text, @Nullable Status status, @Nullable String link, Map<Integer, String> files) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

    public ReportCell {
        text = printable(text);
    }

    public ReportCell(String text, @Nullable Status status, @Nullable String link) {
        this(text, status, link, Map.of());
    }

    /** The lines of these, one below the other. */
    static ReportCell join(Stream<ReportCell> cells) {
        List<String> lines = new ArrayList<>();
        Map<Integer, String> files = new TreeMap<>();
        cells.filter(cell -> !cell.text.isEmpty()).forEachOrdered(cell -> {
            cell.files.forEach((line, path) -> files.put(lines.size() + line, path));
            lines.addAll(cell.lines());
        });
        return new ReportCell(String.join("\n", lines), null, null, files);
    }

    public List<String> lines() {
        return text.lines().toList();
    }

    /** A line for each value that is neither null nor empty. */
    static ReportCell of(@Nullable Object... lines) {
        return of(Arrays.stream(lines).filter(Objects::nonNull).map(String::valueOf));
    }

    static ReportCell of(Stream<String> lines) {
        return new ReportCell(lines.filter(line -> !line.isEmpty()).collect(Collectors.joining("\n")), null, null);
    }

    static ReportCell of(Status status) {
        return new ReportCell(StringUtils.capitalize(status.words()), status, null);
    }

    /** Text from a partner's file may hold what no document can. */
    static String printable(String text) {
        return UNPRINTABLE.matcher(text).replaceAll(" ");
    }

    /** As 0xRRGGBB. The words say the same, so nothing is lost in black and white. */
    public static int tint(Status status) {
        return switch (status) {
            case PASSED -> 0xDDF1E0;
            case FAILED -> 0xFADBD8;
            case INCOMPLETE -> 0xFFF1CC;
            case NOT_STARTED -> 0xFFFFFF;
            case WAIVED -> 0xE9ECF0;
        };
    }
}
