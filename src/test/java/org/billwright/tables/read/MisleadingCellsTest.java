package org.billwright.tables.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.Overrides;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells that look right and would match nothing. Each is read as it was meant, or refused by its cell. */
class MisleadingCellsTest {
    /** Where a case's cell goes: a table, the other cells of a row, and last the column. */
    private static final Map<String, String> PLACES = Map.ofEntries(
            Map.entry("percent", "tolerances;tolerance=tax;market=PA;amount=0;percent"),
            Map.entry("amount", "tolerances;tolerance=tax;market=PA;amount"),
            Map.entry("price", "rates;rate_code=A;unit=KH;price"),
            Map.entry("rate code", "rates;unit=KH;price=1;rate_code"),
            Map.entry("charge code", "rates;rate_code=A;unit=KH;price=1;charge_code"),
            Map.entry("unit", "rates;rate_code=A;price=1;unit"),
            Map.entry("supplier", "rates;rate_code=A;unit=KH;price=1;supplier"),
            Map.entry("date", "rates;rate_code=A;unit=KH;price=1;from"),
            Map.entry("reason", "acceptance;check=invoice-total;market=PA;outcome=reject;code"),
            Map.entry("check", "acceptance;market=PA;outcome=warn;check"),
            Map.entry("market", "acceptance;check=invoice-total;outcome=warn;market"),
            Map.entry("ASI02", "code-lists;utility=example-ny;transactions=814;element=ASI02;meaning=a;codes"),
            Map.entry("BIG08", "code-lists;utility=example-ny;transactions=810;element=BIG08;meaning=a;codes"),
            Map.entry("REF*1P", oneOf("814", "REF*1P")),
            Map.entry("REF*BLT", oneOf("810", "REF*BLT")),
            Map.entry("REF*RB", oneOf("810", "REF*RB")),
            Map.entry("pattern", "staff-rules;check=a;test=pattern;element=BIG02;outcome=warn;pattern"),
            Map.entry("segment", "staff-rules;check=a;transactions=867;test=require;outcome=warn;segment"),
            Map.entry("rule name", "staff-rules;utility=example-ny;test=forbid;segment=NTE;outcome=off;check"),
            Map.entry("message", "staff-rules;check=a;test=forbid;segment=NTE;outcome=warn;message"),
            Map.entry("min", "staff-rules;check=a;test=limit;value=invoice-total;outcome=warn;min"),
            Map.entry("utility id", "utilities;market=NY;id"),
            Map.entry("fault", "frames;plan=ny;scenario=URR-UTIL01a;frame=F9;sender=utility;fault"),
            Map.entry("only when", "frames;plan=ny;scenario=URR-UTIL01a;frame=F9;sender=utility;only_when"),
            Map.entry("needs", "applicability;plan=ny;scenarios=RRI*;column=market;values"));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            percent     | 0.5%                                 | 0.5
            percent     | 0,5\u00a0%                           | 0.5
            percent     | 0.5                                  | 0.5
            percent     | \uff10\uff0e\uff15\uff05             | 0.5
            min         | \u201312.50                          | -12.5
            min         | '10\u202f000                         | 10000
            date        | 2026\u201101\u201131                 | 2026-01-31
            supplier    | '00\u2013697\u20137763               | 006977763
            rate code   | RES\u20131                           | RES-1
            rate code   | \u201cRES\u200b1\u201d               | RES1
            rate code   | \uff32\uff11                         | R1
            rate code   | JAN-26                               | JAN-26
            unit        | \u2018kh\u2019                       | KH
            unit        | EA                                   | EA
            reason      | '008                                 | 008
            reason      | 999                                  | 999
            check       | Invoice\u2212\u00adTotal             | invoice-total
            ASI02       | \u201c021\u201d, \u201c001\u201d     | 021, 001
            ASI02       | ="021, 001"                          | 021, 001
            ASI02       | '021\uff0c001                        | 021, 001
            REF*BLT     | \u2018LDC, ESP\u2019                 | LDC, ESP
            REF*BLT     | LDC, ldc                             | LDC, ldc
            REF*1P      | 020, 20                              | 020, 20
            REF*RB      | Res 1, JONES', CAF\u00c9             | Res 1, JONES', CAF\u00c9
            pattern     | [0-9]+\\x{2013}[']                   | [0-9]+\\x{2013}[']
            segment     | DTM\uff0a150                         | DTM*150
            rule name   | no\u2013notes                        | no-notes
            utility id  | our\u2013utility                     | our-utility
            fault       | bill\u2013window                     | bill-window
            needs       | \u201cNY\u201d                       | NY
            message     | \u201cNo\u201d \u2013 ask us         | \u201cNo\u201d \u2013 ask us
            """)
    void isReadAsItWasMeant(String place, String typed, String meant) throws IOException {
        Tables edited = Tables.shipped().with(List.of(grid(place, typed)));

        assertThat(cell(place, edited)).isEqualTo(meant);
        assertThat(cell(place, Tables.read(csv(place, typed)))).isEqualTo(meant);
        assertThat(edited.with(List.of()).fingerprint()).isEqualTo(edited.fingerprint());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            amount      | 0.5%                | "0.5%" is a percentage
            price       | 8.5%                | "8.5%" is a percentage
            percent     | $0.50               | "$0.50" is an amount
            ASI02       | 21                  | "21" can never match: ASI02 has 3 characters. Write 021.
            ASI02       | 21,001              | Write 021.
            ASI02       | 21001               | made a list into one number
            ASI02       | O21                 | Write 021.
            BIG08       | 0                   | Write 00.
            BIG08       | 00 01               | Put commas between the codes: 00, 01.
            REF*1P      | 20, B38             | "20" would not match the code 020. Write 020. Excel drops
            REF*BLT     | LDC, ESP.           | Write ESP.
            rate code   | RES\t1              | a line break, a tab or the like
            REF*BLT     | ldc                 | Write LDC.
            REF*BLT     | LDC or ESP          | Put commas between the codes: LDC, ESP.
            REF*BLT     | \u0415SP            | U+0415 (cyrillic capital letter ie)
            reason      | 8                   | "8" is no known reason code. Write 008.
            reason      | Al3                 | Write A13.
            market      | \u039dY             | U+039D (greek capital letter nu)
            rate code   | 1.00E+05            | into the number 1.00E+05
            rate code   | 2-Jan               | into the date 2-Jan
            rate code   | Mar-01              | into the date Mar-01
            rate code   | 1/2/2026            | into the date 1/2/2026
            rate code   | RES\u00ae           | U+00AE (registered sign)
            charge code | ALL                 | clear the cell for every charge
            unit        | kW                  | K1 for kilowatts
            supplier    | 6977763             | leading zeros
            pattern     | [0\u20139]{10}      | U+2013 (en dash), as autocorrect or pasting leaves it. Type "-"
            pattern     | A\u2026             | Type "..." in its place
            pattern     | [0-9]\u200b{10}     | It is invisible
            pattern     | '[0-9]{10}          | starts with the mark '
            segment     | DTM*7               | Write 007.
            rule name   | Large Invoice       | another rule than "large-invoice" in row 2
            fault       | bill-windows        | Did you mean "bill-window"?
            only when   | id=exampel-ny       | Did you mean "example-ny"?
            needs       | ny                  | Write NY.
            """)
    void isRefusedByItsCell(String place, String typed, String message) {
        assertRefused(place, message, () -> Tables.shipped().with(List.of(grid(place, typed))));
        assertRefused(place, message, () -> Tables.read(csv(place, typed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            percent | 0.005 | 0.0%    | 0.5
            percent | 0.07  | 0%      | 7
            percent | 0.5   | General | 0.5
            percent | 0.5   | 0.0"%"  | 0.5
            percent | 0.5   | 0.0\\%  | 0.5
            min     | 21001 | #,##0   | 21001
            ASI02   | 21    | 000     | 021
            ASI02   | 126   | #,##0   | 126
            """)
    void aWorkbooksNumberIsReadAsItIsShown(String place, double stored, String format, String meant)
            throws IOException {
        assertThat(cell(place, Tables.read(workbook(place, stored, format)))).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            amount    | 0.005  | 0.0%     | "0.5%" is a percentage
            ASI02     | 21     | General  | Write 021.
            reason    | 8      | General  | Write 008.
            REF*1P    | 20007  | #,##0    | made this list into the number 20,007
            rate code | 100000 | 0.00E+00 | as it does with 1E5
            rate code | 0.1    | 0%       | into the percentage 10%
            """)
    void aWorkbooksNumberIsRefusedWhereExcelHasChangedIt(String place, double stored, String format, String message) {
        assertRefused(place, message, () -> Tables.read(workbook(place, stored, format)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ASI02      | 21, ldc
            rate code  | RES\u20131
            rate code  | Mar-01
            pattern    | [0\u20139]{10}
            rule name  | \u201cno\u2013notes\u201d
            utility id | \u0435xample
            unit       | KW
            """)
    void aStoredVersionKeepsItsCell(String place, String stored) {
        Map<String, String> csv = new HashMap<>(Tables.shipped().csv());
        csv.put(table(place), grid(place, stored).csv());

        assertThat(cell(place, Tables.readStored(csv, 1))).isEqualTo(stored);
    }

    @Test
    void aNameIsReferredToByItsCleanSpelling() {
        Tables tables = Tables.shipped()
                .with(List.of(
                        grid("utility id", "'our\u2013utility"),
                        Edits.plusRow(Edits.shipped("holidays"), "date=2026-03-03", "utility=our-utility")));

        assertThat(tables.csv().get("holidays")).contains("2026-03-03,,,our-utility");
    }

    @Test
    void aLayoutsCodesAreInCapitalsAndItsZipCodeWhole() {
        Grid layouts = Edits.changed(Edits.shipped("rehearsal-layouts"), "market=NY", "tax_code=ls", "tax_rate=4.5%");

        assertThat(Tables.shipped().with(List.of(layouts)).csv().get("rehearsal-layouts"))
                .contains(",LS,0.045,");
        assertThatThrownBy(
                        () -> Tables.shipped().with(List.of(Edits.changed(layouts, "market=NY", "postal_code=7001"))))
                .hasMessageContaining("7001 is no ZIP code");
    }

    @Test
    void anOverrideIsReadLikeACell() {
        Utilities utilities = Tables.shipped().utilities();
        UtilityProfile utility = utilities
                .with(Overrides.parse(List.of("bill_options=\u201crate\u2013ready\u201d", "bill_window_days=\uff15")))
                .byId("example\u2013ny");

        assertThat(utility.values("bill_options")).containsExactly("rate-ready");
        assertThat(utility.values("bill_window_days")).containsExactly("5");
        assertThatThrownBy(() -> utilities.with(Overrides.parse(List.of("bill_window_days=200%"))))
                .hasMessageContaining("Cannot set bill_window_days. \"200%\" is a percentage");
    }

    private static String oneOf(String set, String segment) {
        return "staff-rules;check=a;transactions=%s;test=one-of;segment=%s;element=REF02;outcome=warn;codes"
                .formatted(set, segment);
    }

    private static void assertRefused(String place, String message, ThrowingSupplier<Tables> reading) {
        InvalidTablesException error = catchThrowableOfType(InvalidTablesException.class, reading::get);

        assertThat(error).isNotNull();
        assertThat(error.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.table()).isEqualTo(table(place));
            assertThat(problem.row())
                    .isEqualTo(Grid.rowNumber(Edits.shipped(table(place)).rows().size()));
            assertThat(problem.column()).isEqualTo(column(place));
            assertThat(problem.message()).contains(message);
        });
    }

    private static String table(String place) {
        return PLACES.get(place).replaceFirst(";.*", "");
    }

    private static String column(String place) {
        return PLACES.get(place).replaceFirst(".*;", "");
    }

    private static Grid grid(String place, String typed) {
        String cells = PLACES.get(place).split(";", 2)[1] + "=" + typed;
        return Edits.plusRow(Edits.shipped(table(place)), cells.split(";"));
    }

    private static String cell(String place, Tables tables) {
        Grid grid = tables.grid(TableCatalog.named(table(place)));
        return grid.cell(grid.rows().size() - 1, column(place));
    }

    private Path csv(String place, String typed) throws IOException {
        return Files.writeString(
                folder.resolve(table(place) + ".csv"), grid(place, typed).csv());
    }

    private Path workbook(String place, double stored, String format) throws IOException {
        Grid grid = grid(place, "");
        Path file = folder.resolve("tables.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet sheet = workbook.createSheet(grid.table());
            addRow(sheet, grid.columns());
            grid.rows().forEach(row -> addRow(sheet, row));
            Cell cell = sheet.getRow(grid.rows().size()).getCell(grid.columns().indexOf(column(place)));
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(format));
            cell.setCellStyle(style);
            cell.setCellValue(stored);
            workbook.write(out);
        }
        return file;
    }

    private static void addRow(Sheet sheet, List<String> cells) {
        var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
        cells.forEach(text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
    }
}
