package org.billwright.output.xlsx;

import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Hyperlink;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** The workbook's first sheet: how to edit it, and what each of the others is for. */
final class InstructionSheet {
    private record Tip(String label, String text) {}

    private static final List<Tip> STEPS = List.of(
            new Tip(
                    "1. Edit",
                    "Change cells, add rows or delete rows on the other sheets, and save the file as .xlsx. Nothing changes in Billwright until you publish."),
            new Tip(
                    "2. Check",
                    "Drop the saved file on the Tables page of the Billwright console. It marks each cell that is wrong, and says how to fix it."),
            new Tip("3. Preview", "Press Preview the impact, to see which past transactions would get another answer."),
            new Tip(
                    "4. Publish",
                    "Press Publish, and give a reason. The next file that arrives is checked against your tables."),
            new Tip("5. Undo", "Under Versions, open an earlier version and press Restore this version."));
    private static final List<Tip> HINTS = List.of(
            new Tip(
                    "By command",
                    "Steps 2 to 5 are billwright tables check, impact, publish and restore. Add --help to any of them."),
            new Tip(
                    "Headers",
                    "Point at a header to read what its column means. Under a dark header every row needs a value. Keep the names of headers and sheets."),
            new Tip(
                    "Who a row is for",
                    "A blank market or utility means all of them. A utility's row wins over its market's, and that over the row for all. To change something for one utility, copy the row and fill in the utility."),
            new Tip("Lists", "Where a cell takes several values, put commas between them."),
            new Tip(
                    "Numbers and dates",
                    "Cells are formatted as Text, so that 001 and long DUNS numbers stay as typed. Paste with Paste Special, Values to keep that. Write dates as 2025-01-31."),
            new Tip("Your own notes", "Add a column with a header of your own. It is kept, and decides nothing."));
    private static final float HEADING_HEIGHT = 24;
    private static final int LABEL_WIDTH = 26;
    private static final int TEXT_WIDTH = 115;

    private final Sheet sheet;
    private final WorkbookStyles styles;
    private int nextRow;

    InstructionSheet(Workbook workbook, WorkbookStyles styles) {
        this.sheet = workbook.createSheet("How to edit");
        this.styles = styles;
    }

    void write(@Nullable Integer basedOn) {
        sheet.setDisplayGridlines(false);
        sheet.setColumnWidth(0, LABEL_WIDTH * TableSheet.UNITS_PER_CHARACTER);
        sheet.setColumnWidth(1, TEXT_WIDTH * TableSheet.UNITS_PER_CHARACTER);
        TableSheet.fitToPageWidth(sheet);
        line("Billwright decision tables", styles.title());

        if (basedOn != null) {
            point(
                    new Tip(
                            TableSource.BASED_ON + basedOn,
                            "Leave this line as it is. It keeps you from undoing what a colleague publishes in the meantime."),
                    styles.cell());
        }
        heading("Changing a rule");
        STEPS.forEach(step -> point(step, styles.cell()));
        heading("Good to know");
        HINTS.forEach(hint -> point(hint, styles.cell()));
        heading("The tables");
        for (Table<?> table : TableCatalog.ALL) {
            Hyperlink link = sheet.getWorkbook().getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress("'" + table.name() + "'!A1");
            point(new Tip(table.name(), table.description()), styles.link()).setHyperlink(link);
        }
    }

    private void heading(String text) {
        nextRow++;
        line(text, styles.heading());
    }

    private void line(String text, CellStyle style) {
        Row row = sheet.createRow(nextRow++);
        row.setHeightInPoints(HEADING_HEIGHT);
        TableSheet.put(row, 0, text, style);
    }

    private Cell point(Tip tip, CellStyle labelStyle) {
        Row row = sheet.createRow(nextRow++);
        TableSheet.put(row, 1, tip.text(), styles.cell());
        TableSheet.fitHeight(row);
        return TableSheet.put(row, 0, tip.label(), labelStyle);
    }
}
