package org.billwright.output.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.MonthClose;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.ledger.history.Source;
import org.billwright.output.Formats;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/** The month's close as a workbook: a sheet of figures, each of which is a link to its rows on a sheet of items. */
public final class ReconciliationWorkbook {
    private static final List<String> PARTIES = List.of("Utility", "Supplier", "Month");
    private static final List<String> ITEM_COLUMNS = List.of(
            "Figure", "Account", "Sent", "Reference", "What", "Amount", "File", "Transaction", "Line", "Evaluation");
    private static final int[] ITEM_WIDTHS = {18, 14, 10, 12, 16, 12, 24, 72, 14, 32, 13, 8, 18};
    private static final int FIGURE_WIDTH = 16;
    private static final int AMOUNT_COLUMN = PARTIES.size() + ITEM_COLUMNS.indexOf("Amount");
    private static final String DOLLARS = "#,##0.00_);-#,##0.00_)";

    private record FigureKey(String utility, @Nullable String supplier, String month, MonthFigure figure) {}

    /** A figure's rows, counted from 0. Where they run on to the next sheet, these are those on the first. */
    private record ItemRows(String sheet, int first, int last) {}

    private final SXSSFWorkbook workbook;
    private final WorkbookStyles styles;
    private final CellStyle dollars;
    private final CellStyle linkedDollars;
    private final CellStyle date;
    private final CellStyle plain;
    private final CellStyle dollarsHeader;
    private final Map<FigureKey, ItemRows> rowsOfFigures = new HashMap<>();
    private @Nullable Sheet items;

    private ReconciliationWorkbook(SXSSFWorkbook workbook) {
        this.workbook = workbook;
        this.styles = WorkbookStyles.of(workbook);
        this.dollars = formatted(styles.cell(), DOLLARS, HorizontalAlignment.RIGHT);
        this.linkedDollars = formatted(styles.link(), DOLLARS, HorizontalAlignment.RIGHT);
        this.date = formatted(styles.cell(), "yyyy-mm-dd", HorizontalAlignment.LEFT);
        this.plain = formatted(styles.cell(), "General", HorizontalAlignment.LEFT);
        this.dollarsHeader = formatted(styles.requiredHeader(), "General", HorizontalAlignment.RIGHT);
    }

    /** Rows go to a temporary file as they are made, so there may be any number of items. */
    public static void write(ItemizedReconciliation itemized, OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            ReconciliationWorkbook writer = new ReconciliationWorkbook(workbook);
            Sheet figures = workbook.createSheet("Close");
            itemized.forEach(null, writer::add);
            writer.fill(figures, itemized.reconciliation());
            workbook.write(out);
        }
    }

    private void add(FigureItem item) {
        Sheet sheet = items;
        if (sheet == null || sheet.getLastRowNum() == SpreadsheetVersion.EXCEL2007.getLastRowIndex()) {
            sheet = workbook.createSheet(sheet == null ? "Items" : "Items " + workbook.getNumberOfSheets());
            header(sheet, 0, ITEM_COLUMNS, column -> column == AMOUNT_COLUMN);
            for (int column = 0; column < ITEM_WIDTHS.length; column++) {
                sheet.setColumnWidth(column, ITEM_WIDTHS[column] * 256);
            }
            items = sheet;
        }
        int number = sheet.getLastRowNum() + 1;
        Optional<Source> source = Optional.ofNullable(item.source());
        row(
                sheet,
                number,
                item.utility(),
                item.supplier(),
                item.month(),
                Formats.title(item.figure()),
                item.account(),
                item.date(),
                item.reference(),
                item.description(),
                item.amount(),
                source.map(Source::file).orElse(null),
                source.map(Source::transaction).orElse(null),
                source.map(Source::line).orElse(null),
                source.map(Source::evaluation).orElse(null));
        rowsOfFigures.merge(
                new FigureKey(item.utility(), item.supplier(), item.month(), item.figure()),
                new ItemRows(sheet.getSheetName(), number, number),
                (rows, next) -> rows.sheet.equals(next.sheet) ? new ItemRows(rows.sheet, rows.first, next.last) : rows);
    }

    private void fill(Sheet sheet, Reconciliation reconciliation) {
        row(sheet, 0, "Reconciliation from " + reconciliation.from() + " to " + reconciliation.to())
                .getCell(0)
                .setCellStyle(styles.title());
        row(
                sheet,
                1,
                "Closing = opening + billed - cancelled - remitted - discount - assigned + adjusted. Click a figure to see its items.");
        header(
                sheet,
                3,
                Stream.of(MonthFigure.values()).map(Formats::title).toList(),
                column -> column >= PARTIES.size());
        for (MonthClose close : reconciliation.items()) {
            Row row = row(
                    sheet,
                    sheet.getLastRowNum() + 1,
                    Stream.concat(
                                    Stream.of(
                                            close.utility(),
                                            close.supplier(),
                                            close.month().toString()),
                                    Stream.of(MonthFigure.values()).map(close::figure))
                            .toArray());
            int column = PARTIES.size();
            for (MonthFigure figure : MonthFigure.values()) {
                link(row.getCell(column++), rowsOf(close, figure));
            }
        }
        reconciliation.notes().forEach(note -> row(sheet, sheet.getLastRowNum() + 2, note));
        for (int column = 0; column < PARTIES.size() + MonthFigure.values().length; column++) {
            sheet.setColumnWidth(column, (column < PARTIES.size() ? ITEM_WIDTHS[column] : FIGURE_WIDTH) * 256);
        }
    }

    /** Only the first month lists its opening balances. A later one's are the closing balances of the month before. */
    private @Nullable ItemRows rowsOf(MonthClose close, MonthFigure figure) {
        ItemRows own = rowsOfFigures.get(
                new FigureKey(close.utility(), close.supplier(), close.month().toString(), figure));
        return own != null || figure != MonthFigure.OPENING
                ? own
                : rowsOfFigures.get(new FigureKey(
                        close.utility(),
                        close.supplier(),
                        close.month().minusMonths(1).toString(),
                        MonthFigure.CLOSING));
    }

    /** It selects the amounts, so that Excel's status bar shows their sum. */
    private void link(Cell cell, @Nullable ItemRows rows) {
        if (rows != null) {
            Hyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress(new CellRangeAddress(rows.first, rows.last, AMOUNT_COLUMN, AMOUNT_COLUMN)
                    .formatAsString(rows.sheet, false));
            cell.setHyperlink(link);
            cell.setCellStyle(linkedDollars);
        }
    }

    private void header(Sheet sheet, int number, List<String> columns, IntPredicate holdsDollars) {
        row(sheet, number, Stream.concat(PARTIES.stream(), columns.stream()).toArray())
                .forEach(cell -> cell.setCellStyle(
                        holdsDollars.test(cell.getColumnIndex()) ? dollarsHeader : styles.requiredHeader()));
        sheet.createFreezePane(0, number + 1);
    }

    private Row row(Sheet sheet, int number, @Nullable Object... values) {
        Row row = sheet.createRow(number);
        for (int column = 0; column < values.length; column++) {
            Object value = values[column];
            if (value != null) {
                fill(row.createCell(column), value);
            }
        }
        return row;
    }

    private void fill(Cell cell, Object value) {
        cell.setCellStyle(value instanceof BigDecimal ? dollars : value instanceof LocalDate ? date : plain);
        if (value instanceof Number number) {
            cell.setCellValue(number.doubleValue());
        } else if (value instanceof LocalDate day) {
            cell.setCellValue(day);
        } else {
            cell.setCellValue(value.toString());
        }
    }

    private CellStyle formatted(CellStyle base, String format, HorizontalAlignment alignment) {
        CellStyle style = workbook.createCellStyle();
        style.cloneStyleFrom(base);
        style.setAlignment(alignment);
        style.setVerticalAlignment(VerticalAlignment.BOTTOM);
        style.setWrapText(false);
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }
}
