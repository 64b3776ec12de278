package org.billwright.tables.acceptance;

import java.util.List;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/**
 * A check that the rules make.
 *
 * @param cases the ways of failing it that may have outcomes of their own
 */
public record Check(String id, String transactions, String failsWhen, List<String> cases) {
    static final Column<String> ID = Column.text("check", "The name under which the rules report the check.")
            .required();
    private static final Column<String> TRANSACTIONS =
            Column.text("transactions", "What it looks at. For the reader only.");
    private static final Column<String> FAILS_WHEN =
            Column.text("fails_when", "What it finds. For the reader only.").required();
    static final Column<List<String>> CASES = Column.text(
                    "cases", "Ways of failing that the acceptance table can treat apart.")
            .list();

    public static final Table<Check> TABLE = new Table<>(
                    "checks",
                    "The checks that the rules make. What comes of each is in the acceptance table.",
                    List.of(ID, TRANSACTIONS, FAILS_WHEN, CASES),
                    row -> new Check(row.get(ID), row.text(TRANSACTIONS.name()), row.get(FAILS_WHEN), row.get(CASES)))
            .keyedBy(ID);
}
