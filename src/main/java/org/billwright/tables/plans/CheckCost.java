package org.billwright.tables.plans;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Labelled;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.acceptance.AcceptanceRow;
import org.billwright.tables.acceptance.Check;
import org.billwright.tables.acceptance.CodeChecks;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;

/**
 * What failing a check costs in a certification.
 *
 * @param codes the reasons that fit a rejection for this fault, besides the acceptance table's own
 */
public record CheckCost(String check, Cost cost, List<String> codes) {
    /** What becomes of a frame whose transaction fails the check. */
    public enum Cost implements Labelled {
        /** It fails where production would reject or hold it, and draws a remark where production would warn. */
        AS_PRODUCTION,
        FAIL,
        /** It waits for a person's record. */
        ASK,
        REMARK
    }

    private static final Column<String> CHECK = Column.text(
                    "check", "A check from the checks table, or one that only a certification makes.")
            .required();
    private static final Column<Cost> COST = Column.choice(
                    "cost",
                    Cost.class,
                    "Fail: the frame fails. Ask: it waits for a person's record. Remark: it passes with a remark."
                            + " As-production: the acceptance table decides.")
            .required();
    private static final Column<List<String>> CODES = Column.text(
                    "codes", "Where a scenario takes any fault, the reasons that fit a rejection for this one.")
            .code()
            .list()
            .omittable();
    private static final Column<String> FAILS_WHEN = Column.text(
                    "fails_when", "What a check finds that only a certification makes. For the reader only.")
            .omittable();

    public static final Table<CheckCost> TABLE = new Table<>(
                    "check-costs",
                    "What each failed check costs in a certification, where a mere warning of production may fail a test.",
                    List.of(CHECK, COST, CODES, FAILS_WHEN),
                    row -> new CheckCost(
                            row.get(CHECK),
                            row.get(COST),
                            row.get(CODES).stream()
                                    .map(code -> code.toUpperCase(Locale.ROOT))
                                    .toList()))
            .keyedBy(CHECK)
            .checkedBy(CodeChecks.ofReasons(CODES))
            .checkedBy(CheckCost::unknownChecks);

    /** A check that has no row has its shipped one. */
    public static List<CheckCost> in(Tables tables) {
        return tables.rowsOrShipped(TABLE, CheckCost::check);
    }

    /** The tables by which test files are evaluated: a transaction is posted unless what is wrong with it fails its frame. */
    public static Tables applyTo(Tables tables) {
        Map<String, Cost> costs = in(tables).stream().collect(Collectors.toMap(CheckCost::check, CheckCost::cost));
        return tables.withRows(
                AcceptanceRow.TABLE, row -> switch (costs.getOrDefault(row.check(), Cost.AS_PRODUCTION)) {
                    case AS_PRODUCTION -> row;
                    case FAIL -> row.rejecting();
                    case ASK, REMARK -> row.warning();
                });
    }

    private static List<TableProblem> unknownChecks(List<Row> rows, Tables tables) {
        List<String> known = Stream.concat(
                        Tables.shipped().rows(TABLE).stream().map(CheckCost::check),
                        tables.rows(Check.TABLE).stream().map(Check::id))
                .distinct()
                .toList();
        return rows.stream()
                .filter(row -> !known.contains(row.get(CHECK)))
                .map(row -> row.problem(CHECK, NameSuggestions.unknown("check", row.get(CHECK), known)))
                .toList();
    }
}
