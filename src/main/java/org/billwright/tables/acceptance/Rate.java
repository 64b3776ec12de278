package org.billwright.tables.acceptance;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.billwright.facts.Charge;
import org.billwright.facts.Duns;
import org.billwright.facts.Period;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.billwright.tables.sheets.MisreadCellException;
import org.jspecify.annotations.Nullable;

/** A supplier's price under one of its rate codes. Null is any. */
public record Rate(
        Scope scope,
        @Nullable String supplier,
        String rateCode,
        @Nullable String chargeCode,
        String unit,
        BigDecimal price,
        @Nullable LocalDate from,
        @Nullable LocalDate until,
        RowRef ref) {
    private static final Pattern WILDCARD = Pattern.compile("(?i)-+|all|any|none|n/a|.*\\*");

    private static final Column<String> SUPPLIER =
            Column.duns("supplier", "The supplier's DUNS number. Blank means any supplier.");
    private static final Column<String> RATE_CODE = Column.text("rate_code", "The supplier's rate code, as in REF*RB.")
            .required()
            .code();
    private static final Column<String> CHARGE_CODE = Column.text(
                    "charge_code", "The one charge (SAC04) that has this price. Blank means every charge in the unit.")
            .code()
            .omittable();
    private static final Column<String> UNIT = UnitColumn.of("What is priced, as in SAC09: KH, K1, HH, TD and so on.")
            .required();
    private static final Column<BigDecimal> PRICE =
            Column.decimal("price", "Dollars per unit.").required();
    private static final Column<LocalDate> FROM =
            Column.date("from", "The first day of the price. Blank means always.");
    private static final Column<LocalDate> UNTIL =
            Column.date("until", "The last day of the price. Blank means until further notice.");

    public static final Table<Rate> TABLE = new Table<>(
                    "rates",
                    "The prices at which a utility should calculate a supplier's rate-ready charges. Give a row to each tier.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            SUPPLIER,
                            RATE_CODE,
                            CHARGE_CODE,
                            UNIT,
                            PRICE,
                            FROM,
                            UNTIL,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    row -> new Rate(
                            Scope.of(row),
                            row.find(SUPPLIER),
                            row.get(RATE_CODE),
                            row.find(CHARGE_CODE),
                            row.get(UNIT),
                            row.get(PRICE),
                            row.find(FROM),
                            row.find(UNTIL),
                            row.ref()))
            .keyedBy(Scope.MARKET, Scope.UTILITY, SUPPLIER, RATE_CODE, CHARGE_CODE, UNIT, PRICE, FROM)
            .checkedBy(TableCheck.datesInOrder(FROM, UNTIL))
            .checkedBy(UnitColumn.check(UNIT))
            .checkedBy(TableCheck.ofReadableRows((rows, tables) -> wildcards(rows)));

    private static List<TableProblem> wildcards(List<Row> rows) {
        return rows.stream()
                .filter(row -> WILDCARD.matcher(row.text(CHARGE_CODE.name())).matches())
                .map(
                        row -> row.problem(
                                CHARGE_CODE,
                                MisreadCellException.quote(row.text(CHARGE_CODE.name()))
                                        + " would be looked for as a charge's code. Write one whole code, or clear the cell for every charge."))
                .toList();
    }

    /** Whether the row is about this charge of this supplier, whatever the date. */
    public boolean prices(Charge charge, @Nullable String billedFor) {
        return unit.equals(charge.uom())
                && (chargeCode == null || chargeCode.equalsIgnoreCase(charge.code()))
                && (supplier == null || Duns.sameCompany(supplier, billedFor));
    }

    /** Whether the price holds on some day of the period. A period that is not stated may have such a day. */
    public boolean holdsIn(@Nullable Period period) {
        return period == null
                || ((from == null || !from.isAfter(period.end()))
                        && (until == null || !until.isBefore(period.start())));
    }
}
