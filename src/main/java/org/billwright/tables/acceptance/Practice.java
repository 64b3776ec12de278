package org.billwright.tables.acceptance;

import java.util.Comparator;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.tables.Column;
import org.billwright.tables.Provenance;
import org.billwright.tables.Scope;
import org.billwright.tables.ScopeChecks;
import org.billwright.tables.Table;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.UtilityProfile.CancelRebill;
import org.jspecify.annotations.Nullable;

/** The customs of a market. Null is a blank cell, which a less specific row fills. */
public record Practice(
        Scope scope,
        @Nullable CancelRebill cancelRebill,
        @Nullable CatchUp catchUp,
        @Nullable Boolean positiveNotification) {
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

    public static final Table<Practice> TABLE = new Table<>(
                    "practices",
                    "The customs of each market. A blank cell takes its value from the less specific row.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            CANCEL_REBILL,
                            CATCH_UP,
                            NOTIFICATION,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    row -> new Practice(
                            Scope.of(row), row.find(CANCEL_REBILL), row.find(CATCH_UP), row.find(NOTIFICATION)))
            .keyedBy(Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor());

    /** The utility's own cell first, then each row that covers it, the most specific first. */
    public static Practice of(UtilityProfile utility, Tables tables) {
        Practice own = new Practice(new Scope(utility.market(), utility.id()), utility.cancelRebill(), null, null);
        return tables.rows(TABLE).stream()
                .filter(row -> row.scope.covers(utility))
                .sorted(Comparator.comparingInt(row -> -row.scope.specificity()))
                .reduce(own, Practice::over);
    }

    private Practice over(Practice other) {
        return new Practice(
                scope,
                cancelRebill != null ? cancelRebill : other.cancelRebill,
                catchUp != null ? catchUp : other.catchUp,
                positiveNotification != null ? positiveNotification : other.positiveNotification);
    }
}
