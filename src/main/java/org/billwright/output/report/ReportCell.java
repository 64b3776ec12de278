package org.billwright.output.report;

import java.util.Arrays;
import java.util.Objects;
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
 */
public record ReportCell(
        String text, @Nullable Status status, @Nullable String link) {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]");

    public ReportCell {
        text = printable(text);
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
