package org.billwright.tables.acceptance;

import java.util.List;
import org.billwright.facts.Locator;
import org.billwright.tables.Provenance;
import org.billwright.tables.RowRef;
import org.billwright.tables.Scope;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;

/** The values that a guide lists for an element. */
public record CodeList(
        Scope scope,
        Traffic traffic,
        Locator locator,
        String meaning,
        List<String> codes,
        Provenance provenance,
        RowRef ref) {
    private static final Column<String> MEANING = Column.text(
                    "meaning", "What the element holds, as a finding should say it.")
            .required();
    private static final Column<List<String>> CODES = Column.text("codes", "Every value that the guide lists.")
            .code()
            .list()
            .required();

    public static final Table<CodeList> TABLE = new Table<>(
                    "code-lists",
                    "The codes that the guides list. A more specific row replaces the whole list of a less specific one.",
                    List.of(
                            Scope.MARKET,
                            Scope.UTILITY,
                            Traffic.TRANSACTIONS,
                            LocatorColumns.SEGMENT,
                            LocatorColumns.ELEMENT,
                            MEANING,
                            CODES,
                            Provenance.SOURCE,
                            Provenance.BASIS),
                    row -> new CodeList(
                            Scope.of(row),
                            Traffic.wholeOf(row),
                            LocatorColumns.elementOf(row),
                            row.get(MEANING),
                            row.get(CODES),
                            Provenance.of(row),
                            row.ref()))
            .keyedBy(Scope.MARKET, Scope.UTILITY, Traffic.TRANSACTIONS, LocatorColumns.SEGMENT, LocatorColumns.ELEMENT)
            .checkedBy(ScopeChecks.oneWinnerFor(Traffic.TRANSACTIONS, LocatorColumns.SEGMENT, LocatorColumns.ELEMENT))
            .checkedBy(LocatorCheck.of(() -> CodeList.TABLE, CodeList::traffic, CodeList::locator))
            .checkedBy(CodeChecks.ofElement(CODES))
            .checkedBy(TableCheck.ofReadableRows((rows, tables) ->
                    CodeChecks.ofReasons(AcceptanceRow.CODE).problems(tables.cells(AcceptanceRow.TABLE), tables)));
}
