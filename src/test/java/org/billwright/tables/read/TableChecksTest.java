package org.billwright.tables.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.billwright.facts.Commodity;
import org.billwright.facts.Outcome;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Scope;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.TableProblem;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ScopeChecks;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.junit.jupiter.api.Test;

class TableChecksTest {
    private static final Column<Commodity> COMMODITY =
            Column.choice("commodity", Commodity.class, "").required();
    private static final Column<Outcome> OUTCOME = Column.choice("outcome", Outcome.class, "");
    private static final Column<LocalDate> FROM = Column.date("from", "");
    private static final Column<LocalDate> TO = Column.date("to", "");
    private static final Table<Row> POLICIES = new Table<>(
                    "policies", "", List.of(COMMODITY, Scope.MARKET, Scope.UTILITY, OUTCOME, FROM, TO), row -> row)
            .keyedBy(COMMODITY, Scope.MARKET, Scope.UTILITY)
            .checkedBy(ScopeChecks.oneWinnerFor(COMMODITY))
            .checkedBy(ScopeChecks.rowForEvery("policies", COMMODITY, Set.of()))
            .checkedBy(TableCheck.datesInOrder(FROM, TO));

    @Test
    void rowsOfDifferentSpecificityDoNotClash() {
        assertThat(problems(
                        "gas,,,warn",
                        "electric,,,warn",
                        "gas,ny,,hold",
                        "gas,NY,Example-NY,reject,2024-01-01,2024-01-01"))
                .isEmpty();
    }

    @Test
    void everyProblemIsListedAtOnceInRowOrder() {
        assertThat(problems(
                        "gas,,,warn",
                        "gas,,,hold",
                        "electric,NJ,exampel-ny,rejct",
                        "gas,PA,example-ny,warn",
                        "gas,PA,,warn,2024-02-01,2024-01-31"))
                .satisfiesExactly(
                        p -> assertThat(p)
                                .startsWith(
                                        "policies.csv, cell D3 (outcome): Rows 2 and 3 are both for commodity gas, are equally specific, and disagree on outcome: \"warn\" against \"hold\""),
                        p -> assertThat(p).contains("cell B4", "Unknown market \"NJ\"", "NY, PA"),
                        p -> assertThat(p).contains("cell C4", "Did you mean \"example-ny\"?"),
                        p -> assertThat(p).contains("cell D4", "Did you mean \"reject\"?"),
                        p -> assertThat(p).contains("cell B5", "can never apply", "example-ny is in NY"),
                        p -> assertThat(p).contains("cell F6", "can never apply", "ends on 2024-01-31"));
    }

    @Test
    void aGoodGuessIsNotBuriedInAListTooLongToGive() {
        List<String> valid = IntStream.rangeClosed(1, 50)
                .mapToObj(number -> "check-" + number)
                .toList();

        assertThat(NameSuggestions.unknown("check", "chek-17", valid)).endsWith("Did you mean \"check-17\"?");
        assertThat(NameSuggestions.unknown("check", "total", valid)).endsWith("check-40 and 10 more.");
    }

    @Test
    void namingAUtilitysMarketMakesItsRowNoMoreSpecific() {
        assertThat(problems("gas,,,warn", "electric,,,warn", "gas,,example-ny,hold", "gas,NY,example-ny,reject"))
                .singleElement()
                .asString()
                .contains("Rows 4 and 5", "equally specific", "disagree on outcome");
    }

    @Test
    void aCaseThatNoRowCoversIsNamed() {
        assertThat(problems("gas,NY,,warn"))
                .satisfiesExactly(
                        p -> assertThat(p).contains("No row covers commodity electric for any utility"),
                        p -> assertThat(p).contains("No row covers commodity gas for market PA."));
    }

    @Test
    void aFaultInAUtilitysRowIsNotAlsoReportedWhereItIsNamed() {
        Grid utilities = Edits.changed(Edits.shipped("utilities"), "id=example-ny", "duns=9.9E+12");

        assertThat(problems(utilities, "gas,,example-ny,warn"))
                .singleElement()
                .asString()
                .startsWith("utilities.csv, cell C2 (duns): Excel has made this value into the number 9.9E+12");
    }

    @Test
    void twoUtilitiesCannotShareADunsNumber() {
        Grid utilities = Edits.changed(Edits.shipped("utilities"), "id=example-pa", "duns=99-000-0011");

        assertThat(problems(utilities, "gas,,,warn", "electric,,,warn"))
                .singleElement()
                .asString()
                .contains("cell C4", "990000011 is also the number of example-ny");
    }

    private static List<String> problems(String... rows) {
        return problems(Edits.shipped("utilities"), rows);
    }

    private static List<String> problems(Grid utilities, String... rows) {
        Grid policies = new Grid(
                "policies",
                POLICIES.columnNames(),
                List.of(rows).stream().map(row -> List.of(row.split(",", -1))).toList());
        List<Table<?>> catalog = new ArrayList<>(TableCatalog.ALL);
        catalog.add(POLICIES);
        try {
            new TablesReader(catalog, TableLimits.configured()).read(table -> switch (table.name()) {
                case "policies" -> policies.asSheet();
                case "utilities" -> utilities.asSheet();
                default -> Edits.shipped(table.name()).asSheet();
            });
            return List.of();
        } catch (InvalidTablesException e) {
            return e.problems().stream().map(TableProblem::toString).toList();
        }
    }
}
