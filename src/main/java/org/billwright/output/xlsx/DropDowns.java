package org.billwright.output.xlsx;

import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.schema.Column;
import org.billwright.tables.sheets.SheetRow;

/** The drop-down lists of a workbook's columns. */
final class DropDowns {
    /** Excel calls a workbook corrupt if a list written into the cell's rule is longer. */
    private static final int MAX_INLINE_LIST_LENGTH = 255;

    private static final String LISTS_SHEET = "Lists";
    private static final int LAST_ROW = SpreadsheetVersion.EXCEL2007.getLastRowIndex();

    private final Workbook workbook;
    private final WorkbookStyles styles;
    private final List<List<String>> longLists = new ArrayList<>();

    DropDowns(Workbook workbook, WorkbookStyles styles) {
        this.workbook = workbook;
        this.styles = styles;
    }

    void add(Sheet sheet, int position, Column<?> column) {
        if (column.reference() == null && column.choices().isEmpty()) {
            return;
        }
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation rule = helper.createValidation(
                constraint(helper, column), new CellRangeAddressList(1, LAST_ROW, position, position));
        // A cell with several values is in no list, so there the list only suggests.
        rule.setShowErrorBox(!column.isList());
        rule.createErrorBox("Not a valid value", "Pick a value for " + column.name() + " from the list.");
        sheet.addValidationData(rule);
    }

    /** Lists too long for a rule go on a hidden sheet, a column each. */
    void writeLongLists() {
        if (longLists.isEmpty()) {
            return;
        }
        Sheet sheet = workbook.createSheet(LISTS_SHEET);
        int rows = longLists.stream().mapToInt(List::size).max().orElse(0);
        for (int index = 0; index < rows; index++) {
            Row row = sheet.createRow(index);
            for (int position = 0; position < longLists.size(); position++) {
                List<String> list = longLists.get(position);
                TableSheet.put(row, position, index < list.size() ? list.get(index) : "", styles.cell());
            }
        }
        workbook.setSheetHidden(workbook.getSheetIndex(sheet), true);
    }

    private DataValidationConstraint constraint(DataValidationHelper helper, Column<?> column) {
        Column.Reference reference = column.reference();
        if (reference != null) {
            // The other sheet's own cells, so that a row added there is offered here at once.
            int position = TableCatalog.named(reference.table()).columnNames().indexOf(reference.column());
            return helper.createFormulaListConstraint(range(reference.table(), position, 2, 5_000));
        }
        List<String> choices = column.choices();
        if (String.join(",", choices).length() < MAX_INLINE_LIST_LENGTH
                && choices.stream().allMatch(choice -> choice.matches("[^,\"0][^,\"]*"))) {
            return helper.createExplicitListConstraint(choices.toArray(String[]::new));
        }
        if (!longLists.contains(choices)) {
            longLists.add(choices);
        }
        return helper.createFormulaListConstraint(range(LISTS_SHEET, longLists.indexOf(choices), 1, choices.size()));
    }

    private static String range(String sheet, int position, int firstRow, int lastRow) {
        String column = SheetRow.letters(position);
        return "'" + sheet + "'!$" + column + "$" + firstRow + ":$" + column + "$" + lastRow;
    }
}
