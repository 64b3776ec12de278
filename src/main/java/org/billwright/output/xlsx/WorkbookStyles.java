package org.billwright.output.xlsx;

import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;

/** The looks of an exported workbook. All are formatted as Text, so that Excel leaves what is typed alone. */
record WorkbookStyles(
        CellStyle cell,
        CellStyle requiredHeader,
        CellStyle header,
        CellStyle title,
        CellStyle heading,
        CellStyle link) {

    static WorkbookStyles of(Workbook workbook) {
        CellStyle link = style(workbook, 11, false, IndexedColors.BLUE);
        workbook.getFontAt(link.getFontIndex()).setUnderline(Font.U_SINGLE);
        return new WorkbookStyles(
                style(workbook, 11, false, IndexedColors.BLACK),
                filled(style(workbook, 11, true, IndexedColors.WHITE), IndexedColors.DARK_TEAL),
                filled(style(workbook, 11, true, IndexedColors.BLACK), IndexedColors.PALE_BLUE),
                style(workbook, 16, true, IndexedColors.DARK_TEAL),
                style(workbook, 12, true, IndexedColors.DARK_TEAL),
                link);
    }

    private static CellStyle style(Workbook workbook, int points, boolean bold, IndexedColors colour) {
        Font font = workbook.createFont();
        font.setFontHeightInPoints((short) points);
        font.setBold(bold);
        font.setColor(colour.getIndex());
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setDataFormat(workbook.createDataFormat().getFormat("@"));
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setWrapText(points == 11 && !bold);
        return style;
    }

    private static CellStyle filled(CellStyle style, IndexedColors colour) {
        style.setFillForegroundColor(colour.getIndex());
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }
}
