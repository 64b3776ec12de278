package org.billwright.output.xlsx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.schema.Table;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableExportTest {
    @TempDir
    static Path folder;

    private static Tables awkward;
    private static Path workbook;

    @BeforeAll
    static void export() throws IOException {
        Grid utilities = Edits.plusRow(
                Edits.plusColumn(Edits.shipped("utilities"), "Our notes"),
                "id=001",
                "name==1+1 <b> & \"Caf\u00e9\" _x0041_ \ud83d\udca1",
                "duns=0079094220001, 000000042",
                "unsupported=248, 568",
                "Our notes=two\nlines");
        awkward = Tables.shipped().with(List.of(utilities));
        workbook = folder.resolve("tables.xlsx");
        try (OutputStream out = Files.newOutputStream(workbook)) {
            TableExport.of(awkward, 7).writeWorkbook(out);
        }
    }

    @Test
    void nothingIsLostFromCsvToWorkbookAndBack() throws IOException {
        Path csv = folder.resolve("csv");
        TableExport.of(assertUnchanged(workbook), 7).writeFolder(csv);

        assertThat(assertUnchanged(csv).utilities().byId("001").duns()).containsExactly("0079094220001", "000000042");
    }

    @Test
    void nothingIsLostWhenLibreOfficeSavesTheWorkbook() throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice"))),
                "LibreOffice is not installed");
        Path saved = folder.resolve("saved");
        Process office = new ProcessBuilder(
                        "soffice",
                        "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        saved.toString(),
                        workbook.toString())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();

        assertThat(office.waitFor()).isZero();
        assertUnchanged(saved.resolve("tables.xlsx"));
    }

    @Test
    void aStreamingZipReaderCanReadTheWorkbook() throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        TableExport.of(Tables.shipped(), 0).writeWorkbook(workbook);

        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook.toByteArray()))) {
            assertThat(zip.getNextEntry()).isNotNull();
            assertThat(zip.readAllBytes()).asString().startsWith("<?xml");
        }
    }

    @Test
    void eachSheetIsReadyToEdit() throws IOException {
        try (XSSFWorkbook opened = new XSSFWorkbook(Files.newInputStream(workbook))) {
            assertThat(opened.getSheetName(0)).isEqualTo("How to edit");
            for (Table<?> table : TableCatalog.ALL) {
                XSSFSheet sheet = opened.getSheet(table.name());
                assertThat(sheet.getPaneInformation().getHorizontalSplitPosition())
                        .isEqualTo((short) 1);
                for (int i = 0; i < table.columns().size(); i++) {
                    Cell header = sheet.getRow(0).getCell(i);
                    assertThat(header.getCellComment().getString().getString())
                            .contains(table.columns().get(i).note());
                    assertThat(sheet.getColumnStyle(i).getDataFormatString()).isEqualTo("@");
                }
            }
            assertThat(opened.getSheet("utilities").getDataValidations())
                    .extracting(rule -> rule.getRegions().getCellRangeAddress(0).getFirstColumn() + " "
                            + rule.getValidationConstraint().getFormula1())
                    .contains("3 'markets'!$A$2:$A$5000", "7 \"pay-as-you-get-paid,purchase-receivables\"");
        }
    }

    private static Tables assertUnchanged(Path path) {
        try (TableSource source = TableSource.open(path)) {
            Tables read = source.read(Tables.shipped());
            assertThat(source.tables()).isEqualTo(TableCatalog.ALL);
            assertThat(source.basedOn()).isEqualTo(7);
            assertThat(read.csv()).isEqualTo(awkward.csv());
            return read;
        }
    }
}
