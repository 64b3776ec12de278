package org.billwright.tables.acceptance;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Labelled;
import org.billwright.facts.Locator;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;

/** A segment or element that a guide asks for. */
public record RequiredData(
        Scope scope, Traffic traffic, Locator locator, String meaning, Need need, Provenance provenance, RowRef ref) {
    public enum Need implements Labelled {
        REQUIRED,
        /** The guide is thought to require it, but that was not confirmed. */
        EXPECTED,
        /** Lifts a less specific row. */
        OPTIONAL
    }

    private static final Column<String> MEANING =
            Column.text("meaning", "What it holds, as a finding should say it.").required();
    private static final Column<Need> NEED = Column.choice(
                    "need", Need.class, "Required rejects, expected warns, and optional lifts a less specific row.")
            .required();
    private static final Column<?>[] SUBJECT = {
        Traffic.TRANSACTIONS,
        Traffic.PURPOSES,
        Traffic.BILL_OPTIONS,
        Traffic.EACH_LINE,
        LocatorColumns.SEGMENT,
        LocatorColumns.ELEMENT
    };

    public static final Table<RequiredData> TABLE = new Table<>(
                    "required-data",
                    "What each transaction must carry, beyond what X12 itself demands.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            Traffic.TRANSACTIONS,
                            Traffic.PURPOSES,
                            Traffic.BILL_OPTIONS,
                            Traffic.EACH_LINE,
                            LocatorColumns.SEGMENT,
                            LocatorColumns.ELEMENT,
                            MEANING,
                            NEED,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    row -> new RequiredData(
                            Scope.of(row),
                            Traffic.of(row),
                            LocatorColumns.of(row),
                            row.get(MEANING),
                            row.get(NEED),
                            Provenance.of(row),
                            row.ref()))
            .keyedBy(Stream.concat(Stream.of(Scope.MARKET, Scope.UTILITY), Arrays.stream(SUBJECT))
                    .toArray(Column<?>[]::new))
            .checkedBy(ScopeChecks.oneWinnerFor(SUBJECT))
            .checkedBy(LocatorCheck.of(() -> RequiredData.TABLE, RequiredData::traffic, RequiredData::locator));

    /** The more specific row wins, and of two for the same scope the stricter, so that a gap is reported once. */
    public boolean outranks(RequiredData other) {
        int difference = scope.specificity() - other.scope.specificity();
        return difference > 0 || (difference == 0 && need.compareTo(other.need) < 0);
    }
}
