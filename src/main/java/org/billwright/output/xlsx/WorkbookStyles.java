package org.billwright.output.xlsx;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.Workbook;

/** The looks of an exported workbook. */
record WorkbookStyles(
        CellStyle cell,
        CellStyle requiredHeader,
        CellStyle header,
        CellStyle title,
        CellStyle heading,
        CellStyle link) {
    private static final int DARK_TEAL = 0x003366;
    private static final int PALE_BLUE = 0x99ccff;

    static WorkbookStyles of(Workbook workbook) {
        CellStyle link = FormStyles.style(workbook, FormStyles::underline);
        return new WorkbookStyles(
                FormStyles.style(workbook, font -> {}),
                FormStyles.filled(bold(workbook, 11, IndexedColors.WHITE), DARK_TEAL),
                FormStyles.filled(bold(workbook, 11, IndexedColors.BLACK), PALE_BLUE),
                bold(workbook, 16, IndexedColors.DARK_TEAL),
                bold(workbook, 12, IndexedColors.DARK_TEAL),
                link);
    }

    private static CellStyle bold(Workbook workbook, int points, IndexedColors colour) {
        CellStyle style = FormStyles.bold(workbook, points, colour);
        style.setWrapText(false);
        return style;
    }
}
