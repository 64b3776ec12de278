package org.billwright.tables.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.Customers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookFormsTest {
    private record Formatted(Object value, String format) {}

    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Sheet sheet = headed("Sheet1");

    @TempDir
    Path folder;

    @Test
    void cellsAreReadByWhatTheyStore() throws IOException {
        row("0012", "A & B", true, new Formatted(LocalDate.of(2024, 1, 2), "m/d/yy"), new Formatted(0.085, "0.0%"));
        row(new Formatted(13, "000000"), 7, "N", "Jan 3, 2024", 0.1 + 0.2);

        assertThat(read()).containsExactly("0012|A & B|yes|2024-01-02|0.085|", "000013|7|no|2024-01-03|0.3|");
    }

    @Test
    void aWorkbookMayCountItsDaysFrom1904() throws IOException {
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(true);
        row("1", "", "", new Formatted(43_831, "yyyy-mm-dd"));

        assertThat(read()).containsExactly("1|||2024-01-02||");
    }

    @Test
    void aFormulaCountsByItsStoredValue() throws IOException {
        Row row = row("1");
        row.createCell(1).setCellFormula("\"A\"&\"B\"");
        row.createCell(2).setCellFormula("\"\"");
        row.createCell(4).setCellFormula("100*100");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();

        assertThat(read()).containsExactly("1|AB|||10000|");
    }

    @Test
    void aFormulaWithNoValueOrAnErrorIsReported() {
        row("1").createCell(4).setCellFormula("1/0");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        row("2").createCell(4).setCellFormula("2*2");

        assertThatThrownBy(this::read)
                .hasMessageContaining(
                        "book.xlsx, sheet Sheet1, cell E2 (price): The cell holds the spreadsheet error \"#DIV/0!\"")
                .hasMessageContaining("cell E3 (price): The cell's formula has no stored value");
    }

    @Test
    void aLongNumberIsKeptOnlyWhileItHasEveryDigit() throws IOException {
        row(123456789012345d);
        assertThat(read()).containsExactly("123456789012345|||||");

        row(1.2e14);
        row(1234567890123456d);
        row(new Formatted(LocalDate.of(2024, 1, 2), "d-mmm"));
        assertThatThrownBy(this::read)
                .hasMessageStartingWith("3 problems")
                .hasMessageContainingAll(
                        "cell A3", "(1.2E+14), and digits are lost", "cell A4", "into the date 2024-01-02");
    }

    @Test
    void aNumberAmongCodesWithLeadingZerosHasLostItsOwn() {
        row(12345678);
        row("0012345679");

        assertThatThrownBy(this::read).hasMessageContaining("cell A2 (account): 12345678 is stored as a number");
    }

    @Test
    void aCellMergedDownHoldsForEachOfItsRows() throws IOException {
        row("1", "", "yes");
        row("2");
        row("3");
        sheet.addMergedRegion(CellRangeAddress.valueOf("C2:C3"));

        assertThat(read()).containsExactly("1||yes|||", "2||yes|||", "3|||||");
    }

    @Test
    void theSheetIsFoundByItsHeaderAndASecondOneIsNotIgnored() throws IOException {
        row("1", "", "", "", "", "a note with no header");
        workbook.createSheet("Cover").createRow(0).createCell(0).setCellValue("Name");
        workbook.setSheetOrder("Cover", 0);
        assertThat(read()).containsExactly("1|||||");

        headed("Gas");
        assertThatThrownBy(this::read).hasMessageContaining("the sheets Sheet1 and Gas each have the columns");
    }

    @Test
    void aWorkbookIsRefusedByItsUnpackedSize() throws IOException {
        for (int i = 0; i < 40; i++) {
            row(i + "x".repeat(30_000));
        }
        Path file = save();

        assertThatThrownBy(() -> TableSource.open(file, "book.xlsx", new TableLimits(10, 1)))
                .hasMessageStartingWith("book.xlsx unpacks to 2 MB, and the limit is 1 MB")
                .isInstanceOfSatisfying(
                        BillwrightException.class,
                        e -> assertThat(e.reason()).isEqualTo(BillwrightException.Reason.TOO_LARGE));
        assertThatThrownBy(() -> TableSource.open(file, "book.xlsx", new TableLimits(10, 2)))
                .hasMessageContaining("holds none of the decision tables");
    }

    private Sheet headed(String name) {
        Sheet created = workbook.createSheet(name);
        Row header = created.createRow(0);
        List.of("Account", "Name", "Budget", "Start date", "Price")
                .forEach(title ->
                        header.createCell(header.getPhysicalNumberOfCells()).setCellValue(title));
        return created;
    }

    private Row row(Object... values) {
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (int i = 0; i < values.length; i++) {
            fill(row.createCell(i), values[i]);
        }
        return row;
    }

    private void fill(Cell cell, Object value) {
        if (value instanceof Formatted formatted) {
            CellStyle style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(formatted.format()));
            cell.setCellStyle(style);
            fill(cell, formatted.value());
        } else if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof Boolean yes) {
            cell.setCellValue(yes);
        } else if (value instanceof LocalDate date) {
            cell.setCellValue(date);
        } else {
            cell.setCellValue(value.toString());
        }
    }

    private Path save() throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (OutputStream out = Files.newOutputStream(file)) {
            workbook.write(out);
        }
        return file;
    }

    private List<String> read() throws IOException {
        return Customers.read(save());
    }
}
