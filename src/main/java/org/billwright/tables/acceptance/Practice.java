package org.billwright.tables.acceptance;

import java.util.Comparator;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.tables.Provenance;
import org.billwright.tables.Scope;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.UtilityProfile.CancelRebill;
import org.billwright.tables.UtilityProfile.LateInvoice;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/**
 * The practices of a market. Null is a blank cell, which a less specific row fills.
 *
 * @param billWindowAssumed whether the bill window's length is not known, or comes from a row that is unconfirmed
 * @param lateInvoiceAssumed the same for what becomes of a late invoice
 */
public record Practice(
        Scope scope,
        @Nullable CancelRebill cancelRebill,
        @Nullable CatchUp catchUp,
        @Nullable Boolean positiveNotification,
        @Nullable Integer billWindowDays,
        boolean billWindowAssumed,
        @Nullable LateInvoice lateInvoice,
        boolean lateInvoiceAssumed) {
    /** When an invoice that missed its own bill window is taken after all. */
    public enum CatchUp implements Labelled {
        CURRENT_WINDOW,
        WITH_CURRENT_INVOICE
    }

    private static final Column<CancelRebill> CANCEL_REBILL = Column.choice(
            "cancel_rebill", CancelRebill.class, "For a utility whose own cell in the utilities table is blank.");
    private static final Column<CatchUp> CATCH_UP = Column.choice(
            "catch_up",
            CatchUp.class,
            "An earlier period's invoice is on time anywhere in the current bill window, or only in the interchange of the current invoice.");
    private static final Column<Boolean> NOTIFICATION =
            Column.yesNo("positive_notification", "Whether each accepted bill-ready invoice is confirmed with an 824.");

    private static final Column<Integer> BILL_WINDOW_DAYS = Column.integer(
                    "bill_window_days",
                    "For a utility whose own cell is blank. While this row is unconfirmed, an invoice that misses it only draws a warning.")
            .omittable();
    private static final Column<LateInvoice> LATE_INVOICE = Column.choice(
                    "late_invoice",
                    LateInvoice.class,
                    "For a utility whose own cell is blank. While this row is unconfirmed, a late invoice only draws a warning.")
            .omittable();

    public static final Table<Practice> TABLE = new Table<>(
                    "practices",
                    "The customs of each market. A blank cell takes its value from the less specific row.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            CANCEL_REBILL,
                            CATCH_UP,
                            NOTIFICATION,
                            BILL_WINDOW_DAYS,
                            LATE_INVOICE,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    Practice::read)
            .keyedBy(Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor());

    /** The utility's own cell first, then each row that covers it, the most specific first. */
    public static Practice of(UtilityProfile utility, Tables tables) {
        Practice own = new Practice(
                new Scope(utility.market(), utility.id()),
                utility.cancelRebill(),
                null,
                null,
                utility.billWindowDays(),
                utility.billWindowDays() == null,
                utility.lateInvoice(),
                utility.lateInvoice() == null);
        return tables.rows(TABLE).stream()
                .filter(row -> row.scope.covers(utility))
                .sorted(Comparator.comparingInt(row -> -row.scope.specificity()))
                .reduce(own, Practice::over);
    }

    private static Practice read(Row row) {
        boolean unconfirmed = Provenance.of(row).basis() == Provenance.Basis.UNCONFIRMED;
        Integer days = UtilityProfile.billWindowDays(row, BILL_WINDOW_DAYS);
        LateInvoice late = row.find(LATE_INVOICE);
        return new Practice(
                Scope.of(row),
                row.find(CANCEL_REBILL),
                row.find(CATCH_UP),
                row.find(NOTIFICATION),
                days,
                unconfirmed || days == null,
                late,
                unconfirmed || late == null);
    }

    private Practice over(Practice other) {
        Practice window = billWindowDays != null ? this : other;
        Practice late = lateInvoice != null ? this : other;
        return new Practice(
                scope,
                cancelRebill != null ? cancelRebill : other.cancelRebill,
                catchUp != null ? catchUp : other.catchUp,
                positiveNotification != null ? positiveNotification : other.positiveNotification,
                window.billWindowDays,
                window.billWindowAssumed,
                late.lateInvoice,
                late.lateInvoiceAssumed);
    }
}
