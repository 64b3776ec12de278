package org.billwright.tables.acceptance;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Locator;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Receipt;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.jspecify.annotations.Nullable;

/** A rule that staff have added with a row alone. */
public record StaffRule(
        String check,
        Scope scope,
        Traffic traffic,
        List<Commodity> commodities,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        Demand demand,
        Setting setting,
        @Nullable String code,
        String message,
        RowRef ref) {
    static final Column<String> CHECK = Column.text(
                    "check",
                    "A short name of your own for the rule, such as large-invoice. Of rows with one name, the most specific that applies wins.")
            .required();
    private static final Column<List<Commodity>> COMMODITY = Column.choice(
                    "commodity", Commodity.class, "Only these commodities. Blank means all.")
            .list()
            .omittable();
    private static final Column<LocalDate> FROM = Column.date(
                    "from", "The first day of receipt on which the rule holds. Blank means always.")
            .omittable();
    private static final Column<LocalDate> UNTIL = Column.date(
                    "until", "The last day of receipt on which it holds. Blank means until further notice.")
            .omittable();
    private static final Column<String> MESSAGE =
            Column.text("message", "What the finding should say, before the values. A reject sends it to the partner.");

    public static final Table<StaffRule> TABLE = new Table<>(
                    "staff-rules",
                    "Rules of your own. Each row says whom and what it is for, what it tests, and what comes of failing it.",
                    List.of(
                            CHECK,
                            Scope.MARKET,
                            Scope.UTILITY,
                            Traffic.TRANSACTIONS,
                            Traffic.PURPOSES,
                            Traffic.BILL_OPTIONS,
                            COMMODITY,
                            Traffic.EACH_LINE,
                            FROM,
                            UNTIL,
                            DemandColumns.TEST,
                            LocatorColumns.SEGMENT,
                            LocatorColumns.ELEMENT,
                            DemandColumns.VALUE,
                            DemandColumns.UNIT,
                            DemandColumns.MIN,
                            DemandColumns.MAX,
                            DemandColumns.CODES,
                            DemandColumns.PATTERN,
                            AcceptanceRow.OUTCOME,
                            AcceptanceRow.CODE,
                            MESSAGE,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    StaffRule::of)
            .keyedBy(
                    CHECK,
                    Scope.MARKET,
                    Scope.UTILITY,
                    Traffic.TRANSACTIONS,
                    Traffic.PURPOSES,
                    Traffic.BILL_OPTIONS,
                    COMMODITY,
                    FROM)
            .checkedBy(TableCheck.datesInOrder(FROM, UNTIL))
            .checkedBy(TableCheck.ofReadableRows(StaffRule::takenNames))
            .checkedBy(StaffRuleChecks.ONE_WINNER)
            .checkedBy(StaffRuleChecks.CAN_APPLY)
            .checkedBy(StaffRuleChecks.ONE_SPELLING)
            .checkedBy(CodeChecks.ofElement(DemandColumns.CODES))
            .checkedBy(CodeChecks.ofReasons(AcceptanceRow.CODE))
            .checkedBy(UnitColumn.check(DemandColumns.UNIT))
            .checkedBy(LocatorCheck.of(() -> StaffRule.TABLE, StaffRule::traffic, StaffRule::sought));

    /** The bill option and the commodity are given apart, since they may be known only from the account. */
    public boolean covers(Item item, @Nullable BillOption option, @Nullable Commodity commodity, Receipt receipt) {
        if (!traffic.covers(item, option) || !Traffic.allows(commodities, commodity)) {
            return false;
        }
        LocalDate day = MarketTime.dateOf(receipt.at());
        return (from == null || !day.isBefore(from)) && (until == null || !day.isAfter(until));
    }

    /** What is forbidden may well be a segment that X12 does not have. */
    private @Nullable Locator sought() {
        if (demand instanceof Demand.Require require) {
            return require.locator();
        }
        return demand instanceof Demand.OnValue onValue ? onValue.locator() : null;
    }

    private static StaffRule of(Row row) {
        Demand demand = DemandColumns.of(row);
        Traffic traffic = Traffic.of(row);
        if (demand instanceof Demand.Limit limit) {
            traffic = new Traffic(
                    traffic.kinds(), traffic.purposes(), traffic.billOptions(), limit.measure() == Measure.LINE_AMOUNT);
        } else if (demand instanceof Demand.Require && row.find(Traffic.TRANSACTIONS) == null) {
            throw row.invalid(
                    Traffic.TRANSACTIONS, "Say which transactions must have it, or every one without it would fail.");
        }
        return new StaffRule(
                row.get(CHECK),
                Scope.of(row),
                traffic,
                row.get(COMMODITY),
                row.find(FROM),
                row.find(UNTIL),
                demand,
                row.get(AcceptanceRow.OUTCOME),
                AcceptanceRow.code(row),
                sentence(row.text(MESSAGE.name())),
                row.ref());
    }

    /** The values follow the message as a sentence of their own. */
    private static String sentence(String message) {
        return message.isEmpty() || ".!?:".contains(message.substring(message.length() - 1)) ? message : message + ".";
    }

    private static List<TableProblem> takenNames(List<Row> rows, Tables tables) {
        List<String> taken = new ArrayList<>(List.of(Finding.SYNTAX, "scope"));
        tables.cells(Check.TABLE).forEach(check -> taken.add(check.get(Check.ID)));
        return rows.stream()
                .filter(row -> taken.contains(row.get(CHECK)))
                .map(
                        row -> row.problem(
                                CHECK,
                                "A built-in check has this name. Change that one in the acceptance table, or choose another name."))
                .toList();
    }
}
