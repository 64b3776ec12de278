package org.billwright.tables.plans;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Labelled;
import org.billwright.facts.Role;
import org.billwright.tables.Provenance;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;

/** How a market or a utility lays out its transactions, where they differ: a row of rehearsal-layouts.csv. */
public record RehearsalLayout(Scope scope, Row cells) {

    /** The segment that holds an 867's quantities. */
    public enum UsageIn implements Labelled {
        MEA,
        QTY
    }

    /** The segment that holds a message for the bill. */
    public enum MessageIn implements Labelled {
        PID,
        NTE
    }

    /** The two forms of a 568 that reports payments. */
    public enum PaymentsAs implements Labelled {
        ADVISEMENT,
        COLLECTIONS
    }

    public static final Column<Role> FIRST_PARTY =
            Column.choice("first_party", Role.class, "Whose N1 comes first.").required();
    public static final Column<Boolean> DIRECTION_CODES =
            flag("direction_codes", "Whether N106 marks the sender (41) and the receiver (40) of an 814.");
    public static final Column<Boolean> CONTRACT_DATE = flag(
            "contract_date", "Whether an enrollment gives the contract's date (DTM*129) and share of load (AMT*7N).");
    public static final Column<String> DROP_ACTION =
            code("drop_action", "ASI01 of a drop request.").upperCase();
    public static final Column<String> NO_METER_QUALIFIER =
            code("no_meter_qualifier", "NM108 where NM109 is ALL or UNMETERED.").upperCase();
    public static final Column<String> RESIDENTIAL_CLASS = code("residential_class", "REF*NH of a home.");
    public static final Column<String> BUSINESS_CLASS = code("business_class", "REF*NH of a business.");
    public static final Column<UsageIn> USAGE_IN = Column.choice(
                    "usage_in",
                    UsageIn.class,
                    "Mea: usage is in MEA03, in PTD loops BO, BQ and BC. Qty: it is in QTY02, in loops BB, SU, PM and BC.")
            .required();
    public static final Column<Boolean> INVOICE_DEADLINE =
            flag("invoice_deadline", "Whether a bill-ready 867 says when the invoice is due (DTM*649).");
    public static final Column<String> ELECTRIC_ON_INVOICE =
            code("electric_on_invoice", "IT107 for electricity.").upperCase();
    public static final Column<String> ENERGY_CODE =
            code("energy_code", "SAC04 of the charge for energy.").upperCase();
    public static final Column<String> RATE_READY_SERVICE = Column.text(
                    "rate_ready_service", "SAC02 of a rate-ready charge. Blank leaves it out.")
            .code()
            .upperCase();
    public static final Column<String> BILL_READY_SERVICE = Column.text(
                    "bill_ready_service", "SAC02 of a bill-ready charge. Blank leaves it out.")
            .code()
            .upperCase();
    public static final Column<String> TAX_CODE =
            code("tax_code", "TXI01 of the sales tax.").upperCase();
    public static final Column<BigDecimal> TAX_RATE =
            Column.fraction("tax_rate", "The sales tax, where 0.04 is 4%.").required();
    public static final Column<MessageIn> MESSAGE_IN = Column.choice(
                    "message_in", MessageIn.class, "The segment that holds a message for the bill.")
            .required();
    public static final Column<PaymentsAs> PAYMENTS_AS = Column.choice(
                    "payments_as",
                    PaymentsAs.class,
                    "Advisement: a 568 of payments has AMT*TT and N9*PHC. Collections: it has AMT*AT, CS11 and N9*TN.")
            .required();
    public static final Column<Boolean> REMITTANCE_NAMES_INVOICE = flag(
            "remittance_names_invoice",
            "Whether an 820 has DTM*097, and its lines the customer, the invoice (REF*IK) and the commodity.");
    public static final Column<String> ASSIGNED_AMOUNT_KIND =
            code("assigned_amount_kind", "REF*22 in the invoice loop of a 248.").upperCase();
    public static final Column<String> CITY = code("city", "N401 of the fictitious service addresses.");
    public static final Column<String> STATE =
            code("state", "N402 of those addresses.").upperCase();
    public static final Column<String> POSTAL_CODE = code("postal_code", "N403 of those addresses.");

    public static final Table<RehearsalLayout> TABLE = new Table<>(
                    "rehearsal-layouts",
                    "How the rehearsal files are laid out where markets or utilities differ. The most specific row is"
                            + " used whole. Nothing is evaluated or graded by it.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            FIRST_PARTY,
                            DIRECTION_CODES,
                            CONTRACT_DATE,
                            DROP_ACTION,
                            NO_METER_QUALIFIER,
                            RESIDENTIAL_CLASS,
                            BUSINESS_CLASS,
                            USAGE_IN,
                            INVOICE_DEADLINE,
                            ELECTRIC_ON_INVOICE,
                            ENERGY_CODE,
                            RATE_READY_SERVICE,
                            BILL_READY_SERVICE,
                            TAX_CODE,
                            TAX_RATE,
                            MESSAGE_IN,
                            PAYMENTS_AS,
                            REMITTANCE_NAMES_INVOICE,
                            ASSIGNED_AMOUNT_KIND,
                            CITY,
                            STATE,
                            POSTAL_CODE,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    RehearsalLayout::of)
            .keyedBy(Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor())
            .checkedBy(TableCheck.ofReadableRows((rows, tables) -> shortZipCodes(rows)));

    public <T> T get(Column<T> column) {
        return cells.get(column);
    }

    /** Empty where the cell is blank. */
    public String orEmpty(Column<String> column) {
        return cells.text(column.name());
    }

    private static RehearsalLayout of(Row row) {
        BigDecimal rate = row.get(TAX_RATE);
        if (rate.signum() <= 0 || rate.compareTo(BigDecimal.ONE) >= 0) {
            throw row.invalid(TAX_RATE, "A tax rate lies between 0 and 1. For 4%, write 0.04.");
        }
        return new RehearsalLayout(Scope.of(row), row);
    }

    private static List<TableProblem> shortZipCodes(List<Row> rows) {
        return rows.stream()
                .filter(row -> row.get(POSTAL_CODE).matches("\\d{3,4}|\\d{7,8}"))
                .map(row -> row.problem(
                        POSTAL_CODE,
                        row.get(POSTAL_CODE) + " is no ZIP code, which has five digits or nine. Excel may have dropped"
                                + " its leading zeros: format the column as Text and type it again."))
                .toList();
    }

    private static Column<Boolean> flag(String name, String note) {
        return Column.yesNo(name, note).required();
    }

    private static Column<String> code(String name, String note) {
        return Column.text(name, note).code().required();
    }
}
