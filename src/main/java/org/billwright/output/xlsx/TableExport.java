package org.billwright.output.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.billwright.publishing.DraftMerge;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.read.TableSource;
import org.jspecify.annotations.Nullable;

/** Tables for editing. The version that they are based on travels with them, so that a stale draft is noticed. */
public record TableExport(List<Grid> grids, @Nullable Integer basedOn) {
    /** Without it, Excel reads a CSV file as Windows-1252. */
    private static final String BYTE_ORDER_MARK = "\ufeff";

    public static TableExport of(Tables tables, @Nullable Integer basedOn) {
        return new TableExport(tables.grids(), basedOn);
    }

    public static TableExport of(DraftMerge merge) {
        return new TableExport(merge.grids(), merge.basedOn());
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            // By default every part is marked as Zip64, which some readers refuse.
            workbook.setZip64Mode(Zip64Mode.AsNeeded);
            workbook.getXSSFWorkbook().getProperties().getCoreProperties().setCreator("Billwright");
            WorkbookStyles styles = WorkbookStyles.of(workbook);
            new InstructionSheet(workbook, styles).write(basedOn);
            DropDowns dropDowns = new DropDowns(workbook, styles);
            for (Grid grid : grids) {
                new TableSheet(workbook, styles, TableCatalog.named(grid.table())).write(grid, dropDowns);
            }
            dropDowns.writeLongLists();
            workbook.write(out);
        }
    }

    public void writeFolder(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Grid grid : grids) {
            String csv = grid.csv();
            boolean ascii = csv.chars().allMatch(c -> c < 0x80);
            Files.writeString(folder.resolve(grid.table() + ".csv"), ascii ? csv : BYTE_ORDER_MARK + csv);
        }
        Path note = folder.resolve(TableSource.VERSION_FILE);
        if (basedOn == null) {
            Files.deleteIfExists(note);
        } else {
            Files.writeString(note, TableSource.BASED_ON + basedOn + "\n");
        }
    }
}
