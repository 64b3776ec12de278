package org.billwright.output.xlsx;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.CreationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.billwright.tables.Grid;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** One table as a sheet: a frozen header with a note on each column, and every cell as text. */
final class TableSheet {
    static final int UNITS_PER_CHARACTER = 256;

    private static final int MAX_COLUMN_WIDTH = 60;
    private static final int ROOM_FOR_FILTER = 5;
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final float POINTS_PER_LINE = 15;
    private static final int MAX_LINES = 20;

    /** Words are wrapped whole, so a line holds less than its column is wide. */
    private static final double CHARACTERS_PER_WIDTH = 0.95;

    private static final int NOTE_WIDTH = 50;

    /** What XML cannot hold, and an underscore that would be read as the start of an escape. */
    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]|_(?=x\\p{XDigit}{4}_)");

    private final Sheet sheet;
    private final WorkbookStyles styles;
    private final Table<?> table;

    TableSheet(Workbook workbook, WorkbookStyles styles, Table<?> table) {
        this.sheet = workbook.createSheet(table.name());
        this.styles = styles;
        this.table = table;
    }

    static Cell put(Row row, int position, String text, CellStyle style) {
        String escaped = NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        Cell cell = row.createCell(position);
        cell.setCellStyle(style);
        if (!text.isEmpty()) {
            cell.setCellValue(escaped.substring(0, Math.min(escaped.length(), MAX_CELL_LENGTH)));
        }
        return cell;
    }

    /** LibreOffice does not fit a row to its wrapped text on opening. */
    static void fitHeight(Row row) {
        int lines = 1;
        for (Cell cell : row) {
            double width =
                    CHARACTERS_PER_WIDTH * row.getSheet().getColumnWidth(cell.getColumnIndex()) / UNITS_PER_CHARACTER;
            lines = Math.max(
                    lines,
                    cell.getStringCellValue()
                            .lines()
                            .mapToInt(line -> (int) Math.ceil(line.length() / width))
                            .sum());
        }
        if (lines > 1) {
            row.setHeightInPoints(Math.min(lines, MAX_LINES) * POINTS_PER_LINE);
        }
    }

    static void fitToPageWidth(Sheet sheet) {
        sheet.setFitToPage(true);
        sheet.getPrintSetup().setLandscape(true);
        sheet.getPrintSetup().setFitHeight((short) 0);
    }

    void write(Grid grid, DropDowns dropDowns) {
        Row header = sheet.createRow(0);
        for (int position = 0; position < grid.columns().size(); position++) {
            sheet.setDefaultColumnStyle(position, styles.cell());
            sheet.setColumnWidth(position, width(grid, position) * UNITS_PER_CHARACTER);
            put(header, position, grid.columns().get(position), styles.header());
        }
        for (int position = 0; position < table.columns().size(); position++) {
            Column<?> column = table.columns().get(position);
            if (column.isRequired()) {
                header.getCell(position).setCellStyle(styles.requiredHeader());
            }
            annotate(header.getCell(position), note(column));
            dropDowns.add(sheet, position, column);
        }
        for (int index = 0; index < grid.rows().size(); index++) {
            Row row = sheet.createRow(index + 1);
            List<String> cells = grid.rows().get(index);
            for (int position = 0; position < cells.size(); position++) {
                put(row, position, cells.get(position), styles.cell());
            }
            fitHeight(row);
        }
        sheet.createFreezePane(1, 1);
        sheet.setRepeatingRows(CellRangeAddress.valueOf("1:1"));
        sheet.setPrintGridlines(true);
        sheet.setAutoFilter(
                new CellRangeAddress(0, grid.rows().size(), 0, grid.columns().size() - 1));
        fitToPageWidth(sheet);
    }

    private static String note(Column<?> column) {
        Column.Reference reference = column.reference();
        String several = column.isList() ? "Several values may be given, with commas between them." : "";
        String values = reference != null
                ? "Values: those under " + reference.column() + " on the sheet " + reference.table() + "."
                : column.choices().isEmpty() ? "" : "Values: " + String.join(", ", column.choices()) + ".";
        return Stream.of(column.note(), column.hint(), values, several, column.isRequired() ? "Required." : "")
                .filter(sentence -> !sentence.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    private void annotate(Cell cell, String note) {
        CreationHelper factory = sheet.getWorkbook().getCreationHelper();
        ClientAnchor box = factory.createClientAnchor();
        int end = cell.getColumnIndex() + 1;
        box.setCol1(end);
        for (int width = 0; width < NOTE_WIDTH; end++) {
            width += sheet.getColumnWidth(end) / UNITS_PER_CHARACTER;
        }
        box.setCol2(end);
        box.setRow1(1);
        box.setRow2(2
                + note.lines().mapToInt(line -> line.length() / NOTE_WIDTH + 1).sum());
        Comment comment = sheet.createDrawingPatriarch().createCellComment(box);
        comment.setString(factory.createRichTextString(note));
        comment.setAuthor("Billwright");
        comment.setAddress(cell.getAddress());
    }

    private static int width(Grid grid, int position) {
        int longest = grid.rows().stream()
                .mapToInt(row -> row.get(position).length() + ROOM_FOR_FILTER)
                .max()
                .orElse(0);
        return Math.min(
                MAX_COLUMN_WIDTH,
                Math.max(Math.max(longest, 14), grid.columns().get(position).length() + ROOM_FOR_FILTER));
    }
}
