package org.billwright.tables;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.UtilityProfile.CancelRebill;
import org.billwright.tables.UtilityProfile.History;
import org.billwright.tables.UtilityProfile.LateInvoice;
import org.billwright.tables.UtilityProfile.MeterType;
import org.billwright.tables.UtilityProfile.NegativeRemittance;
import org.billwright.tables.schema.Column;
import org.billwright.tables.sheets.MisreadCellException;

/** The columns of utilities.csv. */
final class UtilityColumns {
    private static final List<String> OPTIONAL_SETS = List.of("248", "568", "820", "824", "850");

    static final Column<String> ID = Column.parsed(
                    "id", UtilityColumns::id, "The short name by which commands and other tables refer to the utility.")
            .required();
    static final Column<String> NAME = Column.text("name", "The utility's full name.");
    static final Column<List<String>> DUNS = Column.duns("duns", "The numbers by which transactions name the utility.")
            .list();
    static final Column<String> MARKET = Column.text("market", "The market whose guides the utility follows.")
            .references("markets", "id");
    static final Column<String> TEST_PLAN = Column.text(
                    "test_plan", "The plan by which the utility certifies suppliers.")
            .references("plans", "plan");
    static final Column<List<Commodity>> COMMODITIES = Column.choice(
                    "commodities", Commodity.class, "What the utility delivers.")
            .list();
    static final Column<List<BillOption>> BILL_OPTIONS = Column.choice(
                    "bill_options", BillOption.class, "Every bill option that the utility offers.")
            .list();
    static final Column<PaymentMethod> PAYMENT_METHOD = Column.choice(
            "payment_method", PaymentMethod.class, "How the utility pays a supplier for the charges that it bills.");
    static final Column<Boolean> BUDGET_PLAN =
            Column.yesNo("budget_plan", "Whether the utility offers a budget plan on consolidated bills.");
    static final Column<Boolean> INVOICE_LOOP =
            Column.yesNo("invoice_loop", "Whether the utility's 248 lists invoices, in the DTP*003 loop.");
    static final Column<List<MeterType>> METER_TYPES = Column.choice(
                    "meter_types", MeterType.class, "The special kinds of service that the utility has, or none.")
            .list();
    static final Column<List<String>> UNSUPPORTED = Column.oneOf(
                    "unsupported",
                    Stream.concat(
                                    OPTIONAL_SETS.stream(),
                                    Arrays.stream(Kind.values()).map(Kind::label))
                            .toList(),
                    "Transaction sets, or finer kinds, that the utility does not exchange. Blank means none.")
            .list();
    static final Column<LateInvoice> LATE_INVOICE = Column.choice(
            "late_invoice",
            LateInvoice.class,
            "Whether an invoice that misses the bill window must be sent again, or is held for the next bill. Blank takes the market's practice.");
    static final Column<Integer> BILL_WINDOW_DAYS = Column.integer(
            "bill_window_days",
            "Business days that a supplier has to send its invoice, where the 867 states no deadline. Blank takes the market's practice.");
    static final Column<CancelRebill> CANCEL_REBILL = Column.choice(
            "cancel_rebill",
            CancelRebill.class,
            "Under bill ready, whether an invoice for cancelled usage must be cancelled before it is restated.");
    static final Column<NegativeRemittance> NEGATIVE_REMITTANCE = Column.choice(
            "negative_remittance",
            NegativeRemittance.class,
            "When an 820's lines add up to less than zero: it is held back, sent with a total of zero, or sent negative.");
    static final Column<History> HISTORY = Column.choice(
            "history",
            History.class,
            "Complete if the ledger holds all of this utility's traffic, so that what it lacks is a reason to reject."
                    + " Blank means partial.");

    static final Column<BigDecimal> DISCOUNT_PERCENT = Column.percent(
                    "discount_percent",
                    "The discount on purchased receivables. If it is blank, a discount is compared with the account's last.")
            .omittable();
    static final Column<List<String>> OTHER_COMPANIES = Column.text(
                    "other_companies",
                    "How N102 begins for other companies that use the same DUNS number. Their transactions are not this utility's.")
            .list()
            .omittable();

    static final List<Column<?>> ALL = List.of(
            ID,
            NAME,
            DUNS,
            MARKET,
            TEST_PLAN,
            COMMODITIES,
            BILL_OPTIONS,
            PAYMENT_METHOD,
            BUDGET_PLAN,
            INVOICE_LOOP,
            METER_TYPES,
            UNSUPPORTED,
            LATE_INVOICE,
            BILL_WINDOW_DAYS,
            CANCEL_REBILL,
            NEGATIVE_REMITTANCE,
            HISTORY,
            StampZoneColumn.COLUMN,
            DISCOUNT_PERCENT,
            OTHER_COMPANIES,
            Provenance.SOURCE,
            Provenance.BASIS);

    private UtilityColumns() {}

    /** An id goes into addresses and file names. */
    private static String id(String text) {
        if (!text.matches("[\\p{L}\\d][\\p{L}\\d ._&-]*")) {
            throw new MisreadCellException(MisreadCellException.quote(text)
                    + " cannot be an id. Use letters, digits and hyphens, as in example-ny.");
        }
        return text;
    }
}
