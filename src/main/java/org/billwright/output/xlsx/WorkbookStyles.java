package org.billwright.output.xlsx;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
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
    static WorkbookStyles of(Workbook workbook) {
        CellStyle link = FormStyles.style(workbook, FormStyles::underline);
        return new WorkbookStyles(
                FormStyles.style(workbook, font -> {}),
                filled(bold(workbook, 11, IndexedColors.WHITE), IndexedColors.DARK_TEAL),
                filled(bold(workbook, 11, IndexedColors.BLACK), IndexedColors.PALE_BLUE),
                bold(workbook, 16, IndexedColors.DARK_TEAL),
                bold(workbook, 12, IndexedColors.DARK_TEAL),
                link);
    }

    private static CellStyle bold(Workbook workbook, int points, IndexedColors colour) {
        CellStyle style = FormStyles.bold(workbook, points, colour);
        style.setWrapText(false);
        return style;
    }

    private static CellStyle filled(CellStyle style, IndexedColors colour) {
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
