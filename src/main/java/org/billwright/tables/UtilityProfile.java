package org.billwright.tables;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.facts.Labelled;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.billwright.tables.sheets.Typography;
import org.jspecify.annotations.Nullable;

/** How one utility does business: a row of utilities.csv. Null is a blank cell, which means unknown. */
public record UtilityProfile(
        String id,
        String name,
        List<String> duns,
        @Nullable String market,
        @Nullable String testPlan,
        @Nullable List<Commodity> commodities,
        @Nullable List<BillOption> billOptions,
        @Nullable PaymentMethod paymentMethod,
        @Nullable Boolean budgetPlan,
        @Nullable Boolean invoiceLoop,
        @Nullable List<MeterType> meterTypes,
        List<String> unsupported,
        @Nullable LateInvoice lateInvoice,
        @Nullable Integer billWindowDays,
        @Nullable CancelRebill cancelRebill,
        @Nullable NegativeRemittance negativeRemittance,
        History history,
        Provenance provenance,
        Row row) {

    public enum MeterType implements Labelled {
        DEMAND,
        INTERVAL,
        TIME_OF_USE,
        UNMETERED,
        NONE
    }

    public enum LateInvoice implements Labelled {
        RESUBMIT,
        HOLD
    }

    public enum CancelRebill implements Labelled {
        RESTATE_ONLY,
        CANCEL_THEN_RESTATE
    }

    public enum NegativeRemittance implements Labelled {
        HOLD,
        ZERO,
        NEGATIVE
    }

    public enum History implements Labelled {
        PARTIAL,
        COMPLETE
    }

    public static final Table<UtilityProfile> TABLE = new Table<>(
                    "utilities",
                    "How each utility does business. A blank cell means unknown: whatever needs it is reported as not"
                            + " checked or undetermined, never guessed.",
                    UtilityColumns.ALL,
                    UtilityProfile::of)
            .keyedBy(UtilityColumns.ID)
            .checkedBy(TableCheck.ofReadableRows(UtilityProfile::sharedDuns));

    /** Any cell by its column's name, in its standard spelling. A blank cell has no values. */
    public List<String> values(String column) {
        return row.values(column);
    }

    /** False if {@code unsupported} names the kind or its whole transaction set. */
    public boolean supports(Kind kind) {
        return !unsupported.contains(kind.set()) && !unsupported.contains(kind.label());
    }

    /** Null for the market's. */
    public @Nullable ZoneId stampZone() {
        return row.find(StampZoneColumn.COLUMN);
    }

    public @Nullable BigDecimal discountPercent() {
        return row.find(UtilityColumns.DISCOUNT_PERCENT);
    }

    /** Whether a party of this name is another company that only shares the utility's number. */
    public boolean isOtherCompany(String name) {
        return row.get(UtilityColumns.OTHER_COMPANIES).stream()
                .anyMatch(other -> Typography.plain(name).regionMatches(true, 0, other, 0, other.length()));
    }

    public UtilityProfile with(History known) {
        return of(row.with(UtilityColumns.HISTORY.name(), known));
    }

    /** Reads the length of a bill window, here or in the practices table. */
    public static @Nullable Integer billWindowDays(Row row, Column<Integer> column) {
        Integer days = row.find(column);
        if (days != null && (days < 0 || days > 365)) {
            throw row.invalid(
                    column, "A bill window cannot last " + days + " business days. Write a number from 0 to 365.");
        }
        return days;
    }

    private static List<TableProblem> sharedDuns(List<Row> rows, Tables tables) {
        List<TableProblem> problems = new ArrayList<>();
        Map<String, Row> owners = new HashMap<>();
        for (Row row : rows) {
            for (String duns : row.get(UtilityColumns.DUNS)) {
                Row owner = owners.putIfAbsent(duns, row);
                if (owner != null && !row.hasKeyOf(owner)) {
                    problems.add(row.problem(
                            UtilityColumns.DUNS,
                            "%s is also the number of %s, in row %d, so a transaction could be either's. Remove it from one, or give each its DUNS+4."
                                    .formatted(
                                            duns,
                                            owner.get(UtilityColumns.ID),
                                            owner.ref().row())));
                }
            }
        }
        return problems;
    }

    static UtilityProfile of(Row row) {
        List<MeterType> meterTypes = row.find(UtilityColumns.METER_TYPES);
        if (meterTypes != null && meterTypes.size() > 1 && meterTypes.contains(MeterType.NONE)) {
            throw row.invalid(
                    UtilityColumns.METER_TYPES, "The list has both none and a meter type. Keep one or the other.");
        }

        BigDecimal discount = row.find(UtilityColumns.DISCOUNT_PERCENT);
        if (discount != null && (discount.signum() < 0 || discount.compareTo(BigDecimal.valueOf(100)) >= 0)) {
            throw row.invalid(UtilityColumns.DISCOUNT_PERCENT, "Write a percent from 0 to below 100, such as 1.5.");
        }
        String id = row.get(UtilityColumns.ID);
        return new UtilityProfile(
                id,
                Objects.requireNonNullElse(row.find(UtilityColumns.NAME), id),
                row.get(UtilityColumns.DUNS),
                row.find(UtilityColumns.MARKET),
                row.find(UtilityColumns.TEST_PLAN),
                row.find(UtilityColumns.COMMODITIES),
                row.find(UtilityColumns.BILL_OPTIONS),
                row.find(UtilityColumns.PAYMENT_METHOD),
                row.find(UtilityColumns.BUDGET_PLAN),
                row.find(UtilityColumns.INVOICE_LOOP),
                meterTypes,
                row.get(UtilityColumns.UNSUPPORTED),
                row.find(UtilityColumns.LATE_INVOICE),
                billWindowDays(row, UtilityColumns.BILL_WINDOW_DAYS),
                row.find(UtilityColumns.CANCEL_REBILL),
                row.find(UtilityColumns.NEGATIVE_REMITTANCE),
                Objects.requireNonNullElse(row.find(UtilityColumns.HISTORY), History.PARTIAL),
                Provenance.of(row),
                row);
    }
}
