package org.billwright.output.xlsx;

import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFColor;

/** The few looks that a workbook of worksheets uses. */
public record FormStyles(
        CellStyle title, CellStyle label, CellStyle text, CellStyle header, CellStyle cell, CellStyle link) {

    private static final int NAVY = 0x12283f;

    static FormStyles in(Workbook workbook) {
        return new FormStyles(
                bold(workbook, 14, IndexedColors.BLACK),
                bold(workbook, 11, IndexedColors.BLACK),
                style(workbook, font -> {}),
                filled(boxed(bold(workbook, 11, IndexedColors.WHITE)), NAVY),
                boxed(style(workbook, font -> {})),
                boxed(style(workbook, FormStyles::underline)));
    }

    static CellStyle bold(Workbook workbook, int points, IndexedColors colour) {
        return style(workbook, font -> {
            font.setBold(true);
            font.setFontHeightInPoints((short) points);
            font.setColor(colour.getIndex());
        });
    }

    static void underline(Font font) {
        font.setUnderline(Font.U_SINGLE);
        font.setColor(IndexedColors.BLUE.getIndex());
    }

    /** A box in bold on a colour, which is given as 0xRRGGBB. */
    public static CellStyle tinted(Workbook workbook, int rgb) {
        return filled(boxed(style(workbook, font -> font.setBold(true))), rgb);
    }

    static CellStyle filled(CellStyle style, int rgb) {
        style.setFillForegroundColor(new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    /** Formatted as Text, so that Excel leaves what is typed alone. */
    static CellStyle style(Workbook workbook, Consumer<Font> look) {
        Font font = workbook.createFont();
        look.accept(font);
        CellStyle style = workbook.createCellStyle();
        style.setFont(font);
        style.setWrapText(true);
        style.setVerticalAlignment(VerticalAlignment.TOP);
        style.setDataFormat(workbook.createDataFormat().getFormat("@"));
        return style;
    }

    private static CellStyle boxed(CellStyle style) {
        style.setBorderTop(BorderStyle.THIN);
        style.setBorderBottom(BorderStyle.THIN);
        style.setBorderLeft(BorderStyle.THIN);
        style.setBorderRight(BorderStyle.THIN);
        short grey = IndexedColors.GREY_40_PERCENT.getIndex();
        style.setTopBorderColor(grey);
        style.setBottomBorderColor(grey);
        style.setLeftBorderColor(grey);
        style.setRightBorderColor(grey);
        return style;
    }
}
