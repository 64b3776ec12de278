package org.billwright.tables.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.schema.Table;
import org.billwright.tables.sheets.CsvSheet;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.WorkbookFile;

/** Opens files as sheets, whichever format they have, and closes them together. */
final class SheetOpener implements AutoCloseable {
    /** A CSV file's name is its own, without the extension. */
    record Named(String name, Sheet sheet, boolean hidden) {}

    private final TableLimits limits;
    private final List<WorkbookFile> workbooks = new ArrayList<>();

    SheetOpener(TableLimits limits) {
        this.limits = limits;
    }

    static String stem(String fileName) {
        int dot = fileName.lastIndexOf('.');
        return dot > 0 ? fileName.substring(0, dot) : fileName;
    }

    private static Sheet csv(String name, CsvSheet.Bytes bytes, List<Table<?>> expected) {
        return CsvSheet.asSaved(
                name,
                bytes,
                row -> expected.stream()
                        .mapToInt(table -> TableHeader.matches(table, row))
                        .max()
                        .orElse(0));
    }

    static BillwrightException unreadable(String name, IOException cause) {
        return BillwrightException.invalid(name + " cannot be read. Check its permissions.", cause);
    }

    List<Named> sheets(Path file, String name, List<Table<?>> expected) {
        if (!Files.exists(file)) {
            throw BillwrightException.notFound("There is no file or folder " + file + ".");
        }
        if (!Files.isRegularFile(file)) {
            throw BillwrightException.invalid(name + " is not a plain file. Name a CSV file or an .xlsx workbook.");
        }
        try {
            if (!WorkbookFile.isWorkbook(file)) {
                return List.of(new Named(stem(name), csv(name, () -> Files.newInputStream(file), expected), false));
            }
        } catch (IOException e) {
            throw unreadable(name, e);
        }
        WorkbookFile workbook = WorkbookFile.open(file, name, limits.workbookMegabytes());
        workbooks.add(workbook);
        return workbook.sheets().stream()
                .map(sheet -> new Named(sheet.name(), sheet, sheet.hidden()))
                .toList();
    }

    @Override
    public void close() {
        workbooks.forEach(WorkbookFile::close);
    }
}
