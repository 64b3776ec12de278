package org.billwright.tables.acceptance;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.jspecify.annotations.Nullable;

/** Which transactions a row is about. An empty list asks nothing. */
public record Traffic(Set<Kind> kinds, List<Purpose> purposes, List<BillOption> billOptions, boolean eachLine) {
    static final Column<List<String>> TRANSACTIONS = Column.oneOf(
                    "transactions",
                    Stream.concat(
                                    Arrays.stream(Kind.values()).map(Kind::set).distinct(),
                                    Arrays.stream(Kind.values()).map(Kind::label))
                            .toList(),
                    "Transaction sets, such as 810, or finer kinds. Blank means all.")
            .list();
    static final Column<List<Purpose>> PURPOSES = Column.choice(
                    "purposes",
                    Purpose.class,
                    "Only transactions or lines with one of these purposes. Blank means all.")
            .list()
            .omittable();
    static final Column<List<BillOption>> BILL_OPTIONS = Column.choice(
                    "bill_option", BillOption.class, "Only transactions of these bill options. Blank means all.")
            .list()
            .omittable();
    static final Column<Boolean> EACH_LINE = Column.yesNo(
                    "each_line", "Yes to look at each line of an 814, 820, 568 or 824 on its own, not at the whole.")
            .omittable();

    static Traffic of(Row row) {
        return new Traffic(
                kinds(row), row.get(PURPOSES), row.get(BILL_OPTIONS), Boolean.TRUE.equals(row.find(EACH_LINE)));
    }

    /** For a table that has only the column of transactions. */
    static Traffic wholeOf(Row row) {
        return new Traffic(kinds(row), List.of(), List.of(), false);
    }

    private static Set<Kind> kinds(Row row) {
        List<String> named = row.get(TRANSACTIONS);
        Set<Kind> kinds = EnumSet.allOf(Kind.class);
        kinds.removeIf(kind -> !named.isEmpty() && !named.contains(kind.set()) && !named.contains(kind.label()));
        return kinds;
    }

    public List<String> sets() {
        return kinds.stream().map(Kind::set).distinct().toList();
    }

    public boolean covers(Item item) {
        return covers(item, item.billOption());
    }

    boolean covers(Item item, @Nullable BillOption option) {
        return kinds.contains(item.kind())
                && eachLine != item.whole()
                && allows(purposes, item.purpose())
                && allows(billOptions, option);
    }

    static <T> boolean allows(List<T> listed, @Nullable T value) {
        return listed.isEmpty() || (value != null && listed.contains(value));
    }
}
