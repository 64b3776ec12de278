package org.billwright.output.xlsx;

import java.util.Arrays;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.WordUtils;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;

/** A sheet that is filled from the top and prints one page wide. Every cell is text, so account numbers keep their zeros. */
public final class FormSheet {

    private static final float LINE_POINTS = 15;
    private static final float MAX_POINTS = 409;
    private static final int MAX_TEXT_LENGTH = 32_767;

    private final Sheet sheet;
    private final FormStyles styles;
    private final int[] widths;

    /** @param widths of the columns, in characters */
    public FormSheet(Workbook workbook, FormStyles styles, String name, int... widths) {
        this.sheet = workbook.createSheet(freeName(workbook, name));
        this.styles = styles;
        this.widths = widths.clone();
        for (int column = 0; column < widths.length; column++) {
            sheet.setColumnWidth(column, widths[column] * TableSheet.UNITS_PER_CHARACTER);
        }
        sheet.setDisplayGridlines(false);
        TableSheet.fitToPageWidth(sheet);
    }

    public void title(String text) {
        across(nextRow(), 0, text, styles.title()).setHeightInPoints(2 * LINE_POINTS);
    }

    /** Left out when the text is empty. */
    public void fact(String label, String text) {
        if (!text.isEmpty()) {
            across(labelled(label), 1, text, styles.text());
        }
    }

    /** A box to be filled in. */
    public void blank(String label) {
        across(labelled(label), 1, "", styles.cell());
    }

    public void paragraph(String text) {
        across(nextRow(), 0, text, styles.text());
    }

    /** Gives a cell of the last row another look. */
    public void restyle(int column, CellStyle style) {
        sheet.getRow(sheet.getLastRowNum()).getCell(column).setCellStyle(style);
    }

    public void gap() {
        nextRow();
    }

    public void header(String... titles) {
        cells(styles.header(), titles);
    }

    /** Columns that get no text are left as empty boxes. */
    public void row(String... texts) {
        cells(styles.cell(), texts);
    }

    /** Makes the first cell of the last row lead to the other sheet. */
    public void linkTo(FormSheet other) {
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
        link.setAddress("'" + other.sheet.getSheetName().replace("'", "''") + "'!A1");
        Cell cell = sheet.getRow(sheet.getLastRowNum()).getCell(0);
        cell.setHyperlink(link);
        cell.setCellStyle(styles.link());
    }

    /** Makes a cell of the last row open a file, whose path is relative to the workbook. */
    public void linkTo(int column, String file) {
        Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.FILE);
        link.setAddress(file);
        Cell cell = sheet.getRow(sheet.getLastRowNum()).getCell(column);
        cell.setHyperlink(link);
        cell.setCellStyle(styles.link());
    }

    private void cells(CellStyle style, String[] texts) {
        Row row = nextRow();
        for (int column = 0; column < widths.length; column++) {
            write(row, column, column < texts.length ? texts[column] : "", style, widths[column]);
        }
    }

    private Row labelled(String label) {
        Row row = nextRow();
        write(row, 0, label, styles.label(), widths[0]);
        return row;
    }

    private Row across(Row row, int from, String text, CellStyle style) {
        int width = Arrays.stream(widths, from, widths.length).sum();
        for (int column = from; column < widths.length; column++) {
            write(row, column, column == from ? text : "", style, width);
        }
        sheet.addMergedRegionUnsafe(new CellRangeAddress(row.getRowNum(), row.getRowNum(), from, widths.length - 1));
        return row;
    }

    /** Spreadsheets do not grow a merged row to fit, so the height is worked out here. */
    private static void write(Row row, int column, String text, CellStyle style, int width) {
        Cell cell = row.createCell(column);
        cell.setCellStyle(style);
        if (!text.isEmpty()) {
            cell.setCellValue(StringUtils.abbreviate(text, MAX_TEXT_LENGTH));
        }
        long lines = text.lines()
                .mapToLong(line -> Math.max(
                        1, WordUtils.wrap(line, width, "\n", true).lines().count()))
                .sum();
        row.setHeightInPoints(Math.min(
                MAX_POINTS, Math.max(row.getHeightInPoints(), Math.max(1, lines) * LINE_POINTS + 3)));
    }

    private Row nextRow() {
        return sheet.createRow(sheet.getPhysicalNumberOfRows());
    }

    private static String freeName(Workbook workbook, String wanted) {
        String name = WorkbookUtil.createSafeSheetName(wanted);
        return workbook.getSheet(name) == null
                ? name
                : WorkbookUtil.createSafeSheetName(workbook.getNumberOfSheets() + " " + wanted);
    }
}
