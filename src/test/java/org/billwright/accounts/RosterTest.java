package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.roster.RosterImporter;
import org.billwright.accounts.statement.Statement;
import org.billwright.kit.Customer;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Product;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterTest {
    private static final String HEADER = "account,commodity,supplier,bill_option,budget,residential,start,end\n";
    private static final String ROW = "0012345678,electric,990000101,bill-ready,no,yes,2025-12-15,\n";
    private static final String SERVICE = "electric, bill ready, residential, from 2025-12-15 (roster)";

    @AutoClose
    private final Product product = Product.open();

    @TempDir
    private Path folder;

    private final Customer customer = Customer.newYork();

    @Test
    void aRosterGivesTheLedgerItsAccountsAndTheirTerms() throws IOException {
        record(HEADER + ROW, false);
        product.set("history=complete");

        product.judge(Usages.monthly(customer.rateReady(), JANUARY)).isRejected("bill-calculator", "FRG");
        product.judge(Usages.monthly(customer.numbered("12345678"), JANUARY)).isRejected("account-unknown", "A76");
        product.judge(Usages.monthly(customer, JANUARY)).isClean();
    }

    @Test
    void onlyAFullRosterRefusesAnEnrollment() throws IOException {
        record(HEADER + ROW, false);
        product.judge(Enrollments.request(customer.numbered("0000000002"))).isClean();

        record(HEADER + ROW, true);
        product.judge(Enrollments.request(customer.numbered("0000000003"))).isRejected("enrollment-account", "A76");
        product.judge(Enrollments.request(customer)).isClean();
    }

    @Test
    void aLaterRosterReplacesWhatAnEarlierOneSaid() throws IOException {
        record(HEADER + ROW.replace("bill-ready", "dual"), false);
        record(HEADER + ROW, false);

        assertThat(service()).containsExactly(SERVICE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "UTF-8 # , # 12/15/2025",
                "UTF-16 # '\t' # 15-Dec-25",
                "windows-1252 # ; # 15.12.2025",
                "UTF-8 # | # 20251215"
            })
    void aCsvFileIsReadAsItWasSaved(String charset, String separator, String date) throws IOException {
        String text = """
                Comptes – décembre,,,,,
                ,,,,,
                Start Date,Customer,BILL TYPE,Account Number,Fuel,Residential

                %s,Café Peña,Bill Ready, 00-1234-5678 ,Electricity,Y
                ,,,,,
                """.formatted(date).replace(",", separator).replace("\n", "\r\n");

        ImportedRoster roster =
                record(Files.writeString(folder.resolve("roster.csv"), text, Charset.forName(charset)), false);

        assertThat(roster.rows()).isEqualTo(1);
        assertThat(service()).containsExactly(SERVICE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'00-1234-5678", "\u201c0012\u200b345678\u201d", "\uff10\uff10\u221212345678"})
    void aPastedAccountNumberIsReadAsItLooks(String account) throws IOException {
        record(HEADER + ROW.replace("0012345678", account).replace("bill-ready", "bill\u2013ready"), false);

        assertThat(service()).containsExactly(SERVICE);
    }

    @Test
    void anAccountInLowerCaseMatchesItsTransactions() throws IOException {
        ImportedRoster roster = record(HEADER + ROW.replace("0012345678", "n0123456"), true);

        assertThat(roster.notes()).singleElement().asString().contains("1 of the account numbers were put in capitals");
        product.judge(Enrollments.request(customer.numbered("N0123456"))).isClean();
    }

    @Test
    void anAccountThatExcelSavedAsADateIsRefused() {
        assertThatThrownBy(() -> record(HEADER + ROW.replace("0012345678", "Mar-01"), false))
                .hasMessageContainingAll("A2", "into the date Mar-01");
    }

    @Test
    void aWorkbookKeepsTheZerosThatItsFormatShows() throws IOException {
        record(workbook(12_345_678, "0000000000"), false);

        assertThat(service()).containsExactly("any commodity, from 2025-12-15 (roster)");
    }

    @Test
    void aNumberTooLongForAWorkbookIsRefused() throws IOException {
        Path file = workbook(1.234567890123456E17, "General");

        assertThatThrownBy(() -> record(file, false)).hasMessageContainingAll("A3", "digits are lost");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.2E+14,gas,,,,,,                  | A3 | digits are lost
            0000000002,gas,,,,,,03/04/2026     | H3 | ambiguous
            0000000002,gas,,,,,2026-02-01,2026-01-01 | H3 | before it starts
            0000000002,steam,,,,,,             | B3 | neither electric nor gas
            0000000002,gas,990000011,,,,,      | C3 | a utility's DUNS
            Total 2,,,,,,,                     | A3 | not an account number
            """)
    void aBadCellIsNamedAndNothingIsImported(String row, String cell, String cause) {
        assertThatThrownBy(() -> record(HEADER + ROW + row + "\n", false)).hasMessageContainingAll(cell, cause);
        assertThatThrownBy(this::service).hasMessageContaining("no account with this number");
    }

    @Test
    void whatMayNotBeMeantIsNoted() throws IOException {
        ImportedRoster roster = record("account,bill_option\n12345678,dual\n345678,supplier-consolidated\n", false);

        assertThat(String.join(" ", roster.notes()))
                .contains("dropped leading zeros", "No row has a value for commodity or supplier", "does not offer");
        assertThat(record(HEADER + ROW, false).notes()).isEmpty();
    }

    private List<String> service() {
        return new AccountQueries(product)
                .statement(customer).service().stream()
                        .map(Statement.Stretch::words)
                        .toList();
    }

    private ImportedRoster record(String csv, boolean full) throws IOException {
        return record(Files.writeString(folder.resolve("roster.csv"), csv), full);
    }

    private ImportedRoster record(Path file, boolean full) {
        return new RosterImporter(product.ruleSet().tables(), Product.CLOCK)
                .record(
                        product.ledger(),
                        new RosterFile(file.getFileName().toString(), file, "example-ny", false, full, null));
    }

    private Path workbook(double account, String format) throws IOException {
        Path file = folder.resolve("roster.xlsx");
        try (XSSFWorkbook workbook = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            Sheet store = workbook.createSheet("Accounts");
            store.createRow(0).createCell(0).setCellValue("Enrolled customers");
            Row header = store.createRow(1);
            header.createCell(0).setCellValue("Account");
            header.createCell(1).setCellValue("Start");
            Row row = store.createRow(2);
            row.createCell(0).setCellValue(account);
            row.getCell(0).setCellStyle(style(workbook, format));
            row.createCell(1).setCellValue(LocalDate.of(2025, 12, 15));
            row.getCell(1).setCellStyle(style(workbook, "m/d/yy"));
            workbook.write(out);
        }
        return file;
    }

    private static CellStyle style(XSSFWorkbook workbook, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }
}
