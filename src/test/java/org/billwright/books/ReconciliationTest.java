package org.billwright.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.accounts.AccountQueries;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.Reconciler;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.output.xlsx.ReconciliationWorkbook;
import org.billwright.rules.review.MonthFigure;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** A month reads as its opening, billed, cancelled, remitted, discount, assigned, adjusted and closing. */
class ReconciliationTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork().rateReady();
    private final Document invoice = Invoices.original(customer, JANUARY);

    @Test
    void eachMovementCountsUnderItsFigureInTheMonthOfItsSending() {
        Document february = Invoices.original(customer, FEBRUARY);
        product.given(
                invoice,
                Remittances.paying(customer, JANUARY),
                february,
                Invoices.cancel(february),
                Invoices.original(customer, MARCH));
        product.judge(Assignments.writeOff(customer, JANUARY, "100.00"));
        product.set("payment_method=").given(Advisements.receivables(MARCH, "7.00", customer));

        assertThat(months("2026-01-01", "2026-05-31"))
                .containsExactly(
                        "2026-01 0 0 0 0 0 0 0 0",
                        "2026-02 0 104 0 102.96 1.04 0 0 0",
                        "2026-03 0 104 104 0 0 0 0 0",
                        "2026-04 0 104 0 0 0 100 7 11",
                        "2026-05 11 0 0 0 0 0 0 11");
        assertThat(months("2026-02-10", "2026-02-23")).containsExactly("2026-02 104 0 0 0 0 0 0 104");
    }

    @Test
    void aClosedMonthStaysAsItWasWhenItsInvoiceIsRejectedLater() {
        product.given(invoice, Advices.reject(customer, invoice, "SUM").sentAt("2026-03-02T09:00"));

        assertThat(months("2026-02-01", "2026-03-31"))
                .containsExactly("2026-02 0 104 0 0 0 0 0 104", "2026-03 104 0 104 0 0 0 0 0");
        assertThat(months("2026-02-01", "2026-02-28")).containsExactly("2026-02 0 104 0 0 0 0 0 104");
    }

    @Test
    void whatIsRejectedWithinItsMonthWasNeverBilled() {
        product.given(invoice, Advices.reject(customer, invoice, "SUM"), invoice.sentAt("2026-02-04T09:00"));

        assertThat(months("2026-02-01", "2026-02-28")).containsExactly("2026-02 0 104 0 0 0 0 0 104");
    }

    @Test
    void aLineForTheMasterAccountIsRemittedAndLeavesTheBalance() {
        product.given(
                invoice,
                Remittances.of(
                        Remittances.purchase(customer, JANUARY),
                        Remittances.masterAccount(customer, JANUARY, "-25.00")));

        assertThat(months("2026-02-01", "2026-02-28")).containsExactly("2026-02 0 104 0 77.96 1.04 0 -25 0");
    }

    @Test
    void inTheWorkbookEachFigureLeadsToItemsThatAddUpToIt() throws IOException {
        SimulatedMarket market = new SimulatedMarket(1, 3);
        market.files(SimulatedMarket.Order.AS_SENT).forEach(market.prepare(product)::receive);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ItemizedReconciliation itemized = new Reconciler(product.ledger(), product.ruleSet(), product.overrides())
                .itemize(new ReconciliationScope(LocalDate.of(2026, 3, 15), SimulatedMarket.END, null, null, false))) {
            ReconciliationWorkbook.write(itemized, bytes);
        }

        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            List<Cell> figures = new ArrayList<>();
            workbook.getSheet("Close").forEach(row -> row.forEach(figures::add));
            figures.removeIf(cell -> cell.getCellType() != CellType.NUMERIC || cell.getNumericCellValue() == 0);

            assertThat(figures).hasSizeGreaterThan(50).allSatisfy(figure -> {
                AreaReference items =
                        new AreaReference(figure.getHyperlink().getAddress(), SpreadsheetVersion.EXCEL2007);
                double sum = Stream.of(items.getAllReferencedCells())
                        .mapToDouble(item -> workbook.getSheet(item.getSheetName())
                                .getRow(item.getRow())
                                .getCell(item.getCol())
                                .getNumericCellValue())
                        .sum();
                assertThat(sum).as("%s", figure.getAddress()).isCloseTo(figure.getNumericCellValue(), within(0.001));
            });
        }
    }

    private List<String> months(String from, String to) {
        return queries.reconcile(from, to).stream()
                .map(close -> close.month()
                        + Stream.of(MonthFigure.values())
                                .map(figure -> " "
                                        + close.figure(figure)
                                                .stripTrailingZeros()
                                                .toPlainString())
                                .collect(Collectors.joining()))
                .toList();
    }
}
