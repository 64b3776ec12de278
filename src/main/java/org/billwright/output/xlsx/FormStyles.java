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
    private static final short TITLE_POINTS = 14;
    private static final int NAVY = 0x12283f;

    public static FormStyles in(Workbook workbook) {

        return new FormStyles(
                style(workbook, font -> {
                    font.setBold(true);
                    font.setFontHeightInPoints(TITLE_POINTS);
                }),
                style(workbook, font -> font.setBold(true)),
                style(workbook, font -> {}),
                filled(
                        boxed(style(workbook, font -> {
                            font.setBold(true);
                            font.setColor(IndexedColors.WHITE.getIndex());
                        })),
                        NAVY),
                boxed(style(workbook, font -> {})),
                boxed(style(workbook, font -> {
                    font.setUnderline(Font.U_SINGLE);
                    font.setColor(IndexedColors.BLUE.getIndex());
                })));
    }

    /** A box in bold on a colour, which is given as 0xRRGGBB. */
    public static CellStyle tinted(Workbook workbook, int rgb) {
        return filled(boxed(style(workbook, font -> font.setBold(true))), rgb);
    }

    private static CellStyle filled(CellStyle style, int rgb) {
        style.setFillForegroundColor(new XSSFColor(new byte[] {(byte) (rgb >> 16), (byte) (rgb >> 8), (byte) rgb}));
        style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        return style;
    }

    private static CellStyle style(Workbook workbook, Consumer<Font> look) {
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
