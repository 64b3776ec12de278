package org.billwright.tables.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of problem that {@code tables check} reports, on the tables that staff edit most. */
class AcceptanceTablesTest {
    private static final String LIMIT = "check=big;test=limit;value=invoice-total;max=10000;outcome=hold";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            acceptance    | check=invoice-total;market=PA;outcome=wran | outcome | Did you mean "warn"?
            acceptance    | check=invoice-totl;market=PA;outcome=warn | check | Did you mean "invoice-total"?
            acceptance    | check=invoice-total;utility=exampel-ny;outcome=warn | utility | Did you mean "example-ny"?
            acceptance    | check=invoice-cancel;case=amuont;market=PA;outcome=warn | case | Did you mean "amount"?
            acceptance    | check=invoice-total;outcome=warn | outcome | disagree on outcome: "reject" against "warn"
            acceptance    | check=invoice-total;market=PA;utility=example-ny;outcome=warn | market | can never apply
            rates         | supplier=9.90000E+12;rate_code=A;unit=KH;price=0.1 | supplier | Excel has made
            rates         | supplier=6977763;rate_code=A;unit=KH;price=0.1 | supplier | dropped its leading zeros
            rates         | rate_code=A;unit=kWh;price=0.1 | unit | KH for kilowatt-hours
            utilities     | id=``` | id | cannot be an id
            tolerances    | tolerance=tax;market=PA;amount=-1 | amount | cannot be negative
            required-data | transactions=810;segment=TSD;meaning=the total;need=required | segment | no segment TSD in an 810
            required-data | transactions=810;each_line=yes;segment=SAC;meaning=a charge;need=required | each_line | checked as a whole
            code-lists    | transactions=867;element=BIG08;meaning=the purpose;codes=00 | element | no segment BIG in an 867
            staff-rules   | check=a;transactions=810;test=require;element=BIG55;outcome=warn | element | BIG ends with BIG10
            staff-rules   | check=a;transactions=810;test=require;segment=RFF;outcome=warn | segment | Did you mean "REF"?
            staff-rules   | check=a;transactions=867;test=limit;value=invoice-total;max=1;outcome=warn | transactions | only an 810 has
            staff-rules   | check=a;test=limit;value=period-days;unit=KH;max=1;outcome=warn | unit | has no unit
            staff-rules   | check=a;test=limit;value=period-days;max=1;from=2026-02-01;until=2026-01-31;outcome=warn | until | before it starts
            staff-rules   | check=a;test=pattern;element=BIG02;pattern=(a{1000}){1000};outcome=warn | pattern | too large
            staff-rules   | check=duplicate;test=forbid;segment=NTE;outcome=warn | check | A built-in check has this name
            """)
    void aBadRowIsNamedByItsCell(String table, String row, String column, String message) {
        Grid grid = with(table, row);

        assertThat(problems(grid)).singleElement().satisfies(problem -> {
            assertThat(problem.row()).isEqualTo(Grid.rowNumber(grid.rows().size() - 1));
            assertThat(problem.column()).isEqualTo(column);
            assertThat(problem.message()).contains(message);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transactions=810        | transactions=invoice     | 1
            transactions=810        | transactions=810         | 1
            from=2026-01-01         | from=2026-02-01          | 1
            until=2026-02-01        | from=2026-02-01          | 1
            until=2026-01-31        | from=2026-02-01          | 0
            commodity=gas           | commodity=gas, electric  | 1
            commodity=gas           | commodity=electric       | 0
            bill_option=rate-ready  | bill_option=bill-ready   | 0
            market=NY               | utility=example-ny       | 0
            utility=example-ny      | market=NY;utility=example-ny | 1
            """)
    void staffRulesOfOneNameMayNotCompete(String one, String other, int problems) {
        assertThat(problems(with("staff-rules", LIMIT + ";" + one, LIMIT + ";outcome=warn;" + other)))
                .hasSize(problems)
                .allSatisfy(problem -> assertThat(problem.message()).contains("equally specific"));
    }

    @Test
    void aSegmentThatX12DoesNotHaveCanStillBeForbidden() {
        assertThat(problems(with("staff-rules", "check=a;transactions=810;test=forbid;segment=ZZZ;outcome=warn")))
                .isEmpty();
    }

    @Test
    void aMessageIsOneSentenceHoweverItsAccentsAreStored() {
        Tables tables = Tables.shipped().with(List.of(with("staff-rules", LIMIT + ";message=Ask the cafe\u0301")));

        assertThat(tables.rows(StaffRule.TABLE))
                .last()
                .extracting(StaffRule::message)
                .isEqualTo("Ask the caf\u00e9.");
    }

    @Test
    void aCheckWithNoRowIsNamed() {
        assertThat(problems(Edits.without(Edits.shipped("acceptance"), "check=invoice-total")))
                .singleElement()
                .asString()
                .contains("No row covers check invoice-total for any utility");
    }

    @Test
    void aMissingColumnIsListedWithTheProblemsOfOtherTables() {
        Grid renamed = new Grid("tolerances", List.of("tolerance", "market", "utility", "percent"), List.of());

        assertThat(problems(renamed, with("acceptance", "check=commodity;market=PA;outcome=stop")))
                .satisfiesExactly(
                        problem -> assertThat(problem.message()).contains("Unknown outcome"),
                        problem -> assertThat(problem.toString()).contains("tolerances.csv", "amount"));
    }

    private static Grid with(String table, String... rows) {
        Grid grid = Edits.shipped(table);
        for (String row : rows) {
            grid = Edits.plusRow(grid, row.split(";"));
        }
        return grid;
    }

    private static List<TableProblem> problems(Grid... grids) {
        try {
            Tables.shipped().with(List.of(grids));
            return List.of();
        } catch (InvalidTablesException e) {
            return e.problems();
        }
    }
}
