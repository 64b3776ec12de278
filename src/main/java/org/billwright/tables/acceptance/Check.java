package org.billwright.tables.acceptance;

import java.util.List;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;

/**
 * A check that the rules make.
 *
 * @param cases the ways of failing it that may have outcomes of their own
 * @param silences the cell as it stands; {@link #silenced} says what it means
 */
public record Check(String id, String transactions, String failsWhen, List<String> cases, List<String> silences) {
    private static final String NONE = "none";

    static final Column<String> ID = Column.text("check", "The name under which the rules report the check.")
            .required();
    private static final Column<String> TRANSACTIONS =
            Column.text("transactions", "What it looks at. For the reader only.");
    private static final Column<String> FAILS_WHEN =
            Column.text("fails_when", "What it finds. For the reader only.").required();
    static final Column<List<String>> CASES = Column.text(
                    "cases", "Ways of failing that the acceptance table can treat apart.")
            .list();
    private static final Column<List<String>> SILENCES = Column.text(
                    "silences",
                    "Checks that are not reported beside a reject by this one, or none. Blank is what the shipped table says.")
            .list()
            .omittable();

    public static final Table<Check> TABLE = new Table<>(
                    "checks",
                    "The checks that the rules make. What comes of each is in the acceptance table.",
                    List.of(ID, TRANSACTIONS, FAILS_WHEN, CASES, SILENCES),
                    row -> new Check(
                            row.get(ID),
                            row.text(TRANSACTIONS.name()),
                            row.get(FAILS_WHEN),
                            row.get(CASES),
                            row.get(SILENCES)))
            .keyedBy(ID)
            .checkedBy((rows, tables) -> silencesOtherChecks(rows));

    /** The checks that only follow from a reject by this one. A table from before the column has only blank cells in it. */
    public List<String> silenced() {
        if (silences.isEmpty()) {
            return Tables.shipped().rows(TABLE).stream()
                    .filter(shipped -> shipped.id.equals(id))
                    .flatMap(shipped -> shipped.silences.stream())
                    .toList();
        }
        return silences.equals(List.of(NONE)) ? List.of() : silences;
    }

    private static List<TableProblem> silencesOtherChecks(List<Row> rows) {
        List<String> ids = rows.stream().map(row -> row.get(ID)).toList();
        return rows.stream()
                .filter(row -> !row.get(SILENCES).equals(List.of(NONE)))
                .flatMap(
                        row -> row.get(SILENCES).stream()
                                .filter(name -> name.equals(row.get(ID)) || !ids.contains(name))
                                .map(
                                        name -> row.problem(
                                                SILENCES,
                                                name
                                                        + " is not another check of this table. List other checks, or write none by itself.")))
                .toList();
    }
}
