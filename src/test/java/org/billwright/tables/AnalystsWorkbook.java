package org.billwright.tables;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** An exported workbook, open in a spreadsheet. Cells are given as {@code column=value}. */
public final class AnalystsWorkbook {
    private final XSSFWorkbook workbook;

    public AnalystsWorkbook(byte[] exported) throws IOException {
        this.workbook = new XSSFWorkbook(new ByteArrayInputStream(exported));
    }

    public static AnalystsWorkbook open(Path file) throws IOException {
        return new AnalystsWorkbook(Files.readAllBytes(file));
    }

    public AnalystsWorkbook addRow(String sheetName, String... cells) {
        Sheet sheet = workbook.getSheet(sheetName);
        Row row = sheet.createRow(sheet.getLastRowNum() + 1);
        for (String cell : cells) {
            String[] pair = cell.split("=", 2);
            row.createCell(position(sheet, pair[0])).setCellValue(pair[1]);
        }
        return this;
    }

    public byte[] bytes() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    public Path saveAs(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    private static int position(Sheet sheet, String column) {
        for (Cell header : sheet.getRow(0)) {
            if (header.getStringCellValue().equals(column)) {
                return header.getColumnIndex();
            }
        }
        throw new AssertionError("The sheet " + sheet.getSheetName() + " has no column " + column);
    }
}
