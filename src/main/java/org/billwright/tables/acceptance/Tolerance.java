package org.billwright.tables.acceptance;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.Labelled;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;

/** How far two figures that should agree may differ. */
public record Tolerance(Of of, Scope scope, BigDecimal amount, BigDecimal percent, RowRef ref) {
    public enum Of implements Labelled {
        /** The amount is for each meter, since each is rounded on its own. */
        METERS,
        INTERVALS,
        CHARGE,
        TAX,
        /** The amount is in turns of the last dial. */
        READS,
        /** How much a day's use may exceed that of the account's highest earlier period. */
        SPIKE,
        /** The amount is in percentage points, by which a discount may differ from the account's last. */
        DISCOUNT
    }

    private static final Column<Of> OF = Column.choice(
                    "tolerance",
                    Of.class,
                    "Meters or intervals against their summary; a charge or a tax against its rate; a quantity against its reads; daily use against the account's highest (spike); a discount against the account's last.")
            .required();
    private static final Column<BigDecimal> AMOUNT = Column.decimal(
                    "amount",
                    "In dollars, or in the unit of the usage; for meters, per meter; for spike, per day; for discount, in percentage points.")
            .required();
    private static final Column<BigDecimal> PERCENT =
            Column.percent("percent", "Of the stated figure. The greater of the two allowances counts.");

    public static final Table<Tolerance> TABLE = new Table<>(
                    "tolerances",
                    "How much rounding is allowed where figures should add up.",
                    List.of(OF, Scope.MARKET, Scope.UTILITY, AMOUNT, PERCENT, Provenance.SOURCE, Provenance.BASIS),
                    row -> new Tolerance(
                            row.get(OF), Scope.of(row), allowance(row, AMOUNT), allowance(row, PERCENT), row.ref()))
            .keyedBy(OF, Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor(OF))
            .checkedBy(ScopeChecks.rowForEvery("tolerances", OF, Set.of("reads", "spike", "discount")));

    public boolean allows(BigDecimal stated, BigDecimal computed) {
        return allows(stated, computed, 1);
    }

    /** For a computed figure that is the sum of this many rounded parts. */
    public boolean allows(BigDecimal stated, BigDecimal computed, long parts) {
        BigDecimal allowance = amount.multiply(BigDecimal.valueOf(parts))
                .max(stated.abs().multiply(percent).movePointLeft(2));
        return stated.subtract(computed).abs().compareTo(allowance) <= 0;
    }

    private static BigDecimal allowance(Row row, Column<BigDecimal> column) {
        BigDecimal value = Objects.requireNonNullElse(row.find(column), BigDecimal.ZERO);
        if (value.signum() < 0) {
            throw row.invalid(column, "A tolerance cannot be negative. Write 0 to allow no difference.");
        }
        return value;
    }
}
