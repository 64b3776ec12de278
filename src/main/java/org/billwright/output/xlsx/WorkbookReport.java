package org.billwright.output.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.certification.grading.Status;
import org.billwright.output.report.Chapter;
import org.billwright.output.report.ReportCell;

/** A report as a workbook, in the look of the blank worksheets. */
public final class WorkbookReport {
    private static final int[] LETTER = {14, 50, 50};

    private WorkbookReport() {}

    public static void write(List<Chapter> chapters, OutputStream out) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            FormStyles styles = FormStyles.in(workbook);
            Map<Status, CellStyle> tints = new EnumMap<>(Status.class);
            Arrays.stream(Status.values())
                    .forEach(status -> tints.put(status, FormStyles.tinted(workbook, ReportCell.tint(status))));
            IdentityHashMap<Chapter, FormSheet> sheets = new IdentityHashMap<>();
            Map<String, FormSheet> byName = new HashMap<>();
            for (Chapter chapter : chapters) {
                FormSheet sheet = new FormSheet(
                        workbook, styles, chapter.name(), chapter.columns().isEmpty() ? LETTER : chapter.widths());
                sheets.put(chapter, sheet);
                byName.put(chapter.name(), sheet);
            }
            sheets.forEach((chapter, sheet) -> fill(sheet, chapter, tints, byName));
            workbook.write(out);
        }
    }

    private static void fill(
            FormSheet sheet, Chapter chapter, Map<Status, CellStyle> tints, Map<String, FormSheet> byName) {
        sheet.title(chapter.title());
        for (Chapter.Fact fact : chapter.facts()) {
            sheet.fact(fact.label(), fact.value().text());
            Optional.ofNullable(fact.value().status()).map(tints::get).ifPresent(tint -> sheet.restyle(1, tint));
        }
        if (!chapter.rows().isEmpty()) {
            sheet.gap();
            sheet.header(chapter.columns().stream()
                    .map(Chapter.ReportColumn::heading)
                    .toArray(String[]::new));
        }
        for (List<ReportCell> row : chapter.rows()) {
            sheet.row(row.stream().map(ReportCell::text).toArray(String[]::new));
            Optional.ofNullable(row.get(0).link()).map(byName::get).ifPresent(sheet::linkTo);
            for (int column = 0; column < row.size(); column++) {
                ReportCell cell = row.get(column);
                if (cell.status() != null) {
                    sheet.restyle(column, Objects.requireNonNull(tints.get(cell.status())));
                }
            }
            for (int column = 0; column < row.size(); column++) {
                addLinks(sheet, row.get(column), column);
            }
        }
        for (String paragraph : chapter.paragraphs()) {
            sheet.gap();
            sheet.paragraph(paragraph);
        }
    }

    /** A cell holds one link, and LibreOffice shows a linked cell on one line, so each file gets a row of its own. */
    private static void addLinks(FormSheet sheet, ReportCell cell, int column) {
        cell.files().forEach((line, path) -> {
            String[] texts = new String[column + 1];
            Arrays.fill(texts, "");
            texts[column] = "Open " + cell.lines().get(line);
            sheet.row(texts);
            sheet.linkTo(column, path);
        });
    }
}
