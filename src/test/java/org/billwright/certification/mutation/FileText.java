package org.billwright.certification.mutation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** One file of an exchange, to be edited by segment and element. Each edit gives a new text, with its SE counts put right. */
record FileText(String text) {
    private static final Pattern TRANSACTION = Pattern.compile("(?s)ST\\*\\d{3}\\*.*?\nSE\\*\\d+\\*\\d+~\n");
    private static final DateTimeFormatter ISA_STAMP = DateTimeFormatter.ofPattern("yyMMddHHmm", Locale.ROOT);

    /** Changes an element, unless it is empty, in every segment that starts so, as with REF*12. */
    FileText change(String segment, int element, UnaryOperator<String> change) {
        return new FileText(text.lines()
                .map(line -> {
                    String[] elements = StringUtils.chop(line).split("\\*", -1);
                    if (line.startsWith(segment + "*") && element < elements.length && !elements[element].isEmpty()) {
                        elements[element] = change.apply(elements[element]);
                    }
                    return String.join("*", elements) + "~\n";
                })
                .collect(Collectors.joining()));
    }

    FileText set(String segment, int element, String value) {
        return change(segment, element, old -> value);
    }

    FileText times(String factor, String segment, int... elements) {
        FileText changed = this;
        for (int element : elements) {
            changed = changed.change(segment, element, old -> {
                BigDecimal number = new BigDecimal(old);
                return number.multiply(new BigDecimal(factor))
                        .setScale(number.scale(), RoundingMode.HALF_UP)
                        .toPlainString();
            });
        }
        return changed;
    }

    FileText plus(int more, String segment, int element) {
        return change(
                segment,
                element,
                old -> new BigDecimal(old).add(BigDecimal.valueOf(more)).toPlainString());
    }

    FileText replace(String pattern, String replacement) {
        return new FileText(TRANSACTION
                .matcher(text.replaceAll(pattern, replacement))
                .replaceAll(transaction -> Matcher.quoteReplacement(transaction
                        .group()
                        .replaceFirst(
                                "\nSE\\*\\d+",
                                "\nSE*" + transaction.group().lines().count()))));
    }

    FileText without(String segment) {
        return replace("(?m)^" + Pattern.quote(segment) + "\\*.*\n", "");
    }

    FileText from(String id) {
        return set("ISA", 6, StringUtils.rightPad(id, 15)).set("GS", 2, id);
    }

    FileText to(String id) {
        return set("ISA", 8, StringUtils.rightPad(id, 15)).set("GS", 3, id);
    }

    FileText stamped(LocalDateTime at) {
        String stamp = ISA_STAMP.format(at);
        return set("ISA", 9, stamp.substring(0, 6))
                .set("ISA", 10, stamp.substring(6))
                .set("GS", 4, "20" + stamp.substring(0, 6))
                .set("GS", 5, stamp.substring(6));
    }

    /** Every service period, moved. */
    FileText periodsLater(int days) {
        UnaryOperator<String> later = date -> LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE)
                .plusDays(days)
                .format(DateTimeFormatter.BASIC_ISO_DATE);
        return change("DTM*150", 2, later).change("DTM*151", 2, later);
    }
}
