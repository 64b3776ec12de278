package org.billwright.accounts.roster;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.billwright.facts.Labelled;
import org.billwright.facts.RosterAccount;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.jspecify.annotations.Nullable;

/** Watches a roster's rows go by for what is allowed, yet may not be what the user meant. */
final class RosterWarnings {
    private static final List<Column<?>> MATTER =
            List.of(RosterTable.COMMODITY, RosterTable.SUPPLIER, RosterTable.BILL_OPTION);

    private final UtilityProfile utility;
    private final List<Column<?>> blank = new ArrayList<>(MATTER);
    private final Set<String> notOffered = new TreeSet<>();
    private final IntSummaryStatistics lengths = new IntSummaryStatistics();
    private boolean leadingZero;
    private long punctuated;
    private long lowerCase;

    RosterWarnings(UtilityProfile utility) {
        this.utility = utility;
    }

    void see(Row row, RosterAccount account) {
        blank.removeIf(column -> row.find(column) != null);
        lengths.accept(account.account().length());
        leadingZero |= account.account().startsWith("0");
        String typed = row.get(RosterTable.ACCOUNT);
        punctuated += account.account().equalsIgnoreCase(typed) ? 0 : 1;
        lowerCase += typed.equals(typed.toUpperCase(Locale.ROOT)) ? 0 : 1;
        offered(account.commodity(), utility.commodities());
        offered(account.terms().billOption(), utility.billOptions());
    }

    long rows() {
        return lengths.getCount();
    }

    List<String> all() {
        List<String> notes = new ArrayList<>();
        // Excel reads a column of digits as numbers, and saves it without its zeros.
        if (!leadingZero && lengths.getMin() < lengths.getMax()) {
            notes.add(
                    "The account numbers have from %d to %d characters, and none starts with 0. If Excel has dropped leading zeros, they will match no transaction: export the roster again as text."
                            .formatted(lengths.getMin(), lengths.getMax()));
        }
        if (punctuated > 0) {
            notes.add("Hyphens, dots, slashes and blanks were taken out of " + punctuated
                    + " of the account numbers, since transactions carry none.");
        }
        if (lowerCase > 0) {
            notes.add("The letters in " + lowerCase + " of the account numbers were put in capitals, as X12 has them.");
        }
        if (!blank.isEmpty()) {
            notes.add(
                    "No row has a value for " + blank.stream().map(Column::name).collect(Collectors.joining(" or "))
                            + ", so the checks that need it are not made. If the file has it under another header, rename that column and import again.");
        }
        if (!notOffered.isEmpty()) {
            notes.add("Some rows are " + String.join(" or ", notOffered) + ", which " + utility.id()
                    + " does not offer. Check that this is the right utility.");
        }
        return notes;
    }

    private <T extends Labelled> void offered(@Nullable T value, @Nullable List<T> offers) {
        if (value != null && offers != null && !offers.contains(value)) {
            notOffered.add(value.label());
        }
    }
}
