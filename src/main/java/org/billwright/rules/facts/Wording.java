package org.billwright.rules.facts;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.facts.Item;
import org.billwright.facts.Labelled;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Role;
import org.billwright.facts.SentTransaction;
import org.jspecify.annotations.Nullable;

/** Puts values into a message as an analyst would write them. */
public final class Wording {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd HH:mm 'Eastern'", Locale.ROOT)
            .withZone(MarketTime.ZONE);

    private static final int MAX_NAMED = 5;

    private Wording() {}

    /** Each %s takes the next value. No other character is special. */
    public static String fill(String message, @Nullable Object... values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int at = message.indexOf("%s", from);
            if (at < 0) {
                break;
            }
            text.append(message, from, at).append(of(value));
            from = at + 2;
        }
        return text.append(message, from, message.length()).toString();
    }

    /** The value in brackets after a blank, or nothing if it is not known. */
    public static String aside(@Nullable Object value) {
        return value == null ? "" : " (" + of(value) + ")";
    }

    /** As in "The utility", for the start of a sentence. */
    public static String theParty(@Nullable Role role) {
        return role == null ? "The partner" : "The " + role.words();
    }

    /** The first few of these, in their order, and how many more there are. */
    public static String firstFew(List<?> values) {
        String named = values.stream().limit(MAX_NAMED).map(Wording::of).collect(Collectors.joining(", "));
        return values.size() <= MAX_NAMED
                ? named
                : String.format(Locale.ROOT, "%s and %,d more", named, values.size() - MAX_NAMED);
    }

    /** As in "invoice B17 of account 0012". */
    private static String name(Item item) {
        return item.kind().words()
                + (item.reference() == null ? "" : " " + item.reference())
                + (item.account() == null ? "" : " of account " + item.account());
    }

    /** Several sentences as one message, in an order that does not hang on the order in which rules fired. */
    public static String sentences(Collection<?> sentences) {
        return sentences.stream().map(Wording::of).sorted().collect(Collectors.joining(" "));
    }

    private static String of(@Nullable Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Instant moment) {
            return MOMENT.format(moment);
        } else if (value instanceof Item item) {
            return name(item);
        } else if (value instanceof SentTransaction sent) {
            return name(sent.entry().item());
        } else if (value instanceof Labelled constant) {
            return constant.words();
        } else if (value instanceof Collection<?> values) {
            return values.isEmpty()
                    ? "none"
                    : values.stream().map(Wording::of).sorted().collect(Collectors.joining(", "));
        }
        return Objects.toString(value, "(not stated)");
    }
}
