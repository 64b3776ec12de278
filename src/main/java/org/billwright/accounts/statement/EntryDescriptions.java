package org.billwright.accounts.statement;

import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Entry;
import org.billwright.facts.Figure;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.ServiceChange;
import org.jspecify.annotations.Nullable;

/** Says in a few words what an entry is. */
public final class EntryDescriptions {
    private EntryDescriptions() {}

    /** As in "Invoice cancel, electric, 2026-01-01 to 2026-01-31". */
    public static String of(Entry entry) {
        Item item = entry.item();
        return Stream.of(
                        StringUtils.capitalize(what(item)),
                        item.period() == null || item.commodity() == null
                                ? null
                                : item.commodity().words(),
                        item.period() == null ? null : item.period().toString(),
                        quantities(item),
                        item.kind() == Kind.PAYMENT_ADVISEMENT ? Objects.toString(item.amount(), null) : null,
                        change(entry.change()),
                        item.refersTo() == null || item.set().equals("814") ? null : "for " + item.refersTo(),
                        item.gross() == null || Money.same(item.gross(), item.amount())
                                ? null
                                : item.amount() + " after discount")
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    /** As in "invoice cancel". */
    static String what(Item item) {
        String kind = (item.finalBill() ? "final " : "") + item.kind().words();
        return switch (item.purpose()) {
            case ORIGINAL, REQUEST, OTHER -> kind;
            case PAYMENT -> "payment";
            case PURCHASE -> "purchase of the receivable";
            case ADJUSTMENT -> "adjustment";
            case ACCEPTANCE -> item.set().equals("814") ? kind + ": accepted" : kind;
            case REFUSAL -> kind + ": refused";
            case CANCEL, REVERSAL, REISSUE, PENDING, NOTICE ->
                kind + " " + item.purpose().words();
        };
    }

    private static @Nullable String quantities(Item item) {
        String totals = item.quantities().stream()
                .map(Figure::code)
                .distinct()
                .map(unit -> item.quantitiesIn(unit).get(0).words())
                .collect(Collectors.joining(", "));
        return totals.isEmpty() ? null : totals;
    }

    private static @Nullable String change(@Nullable ServiceChange change) {
        if (change == null || change.from() == null) {
            return null;
        }
        return switch (change.action()) {
            case START, MOVE_START -> "service starts " + change.from();
            case END -> "service ends " + change.from();
            case REINSTATE -> "service resumes " + change.from();
            case CHANGE, REQUEST -> "from " + change.from();
        };
    }
}
