package org.billwright.tables.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.Customers;
import org.billwright.tables.Grid;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged table is read or refused, and what is read can be stored. For longer: -Dfuzz.tries=100000 -Dfuzz.seed=2. */
class TableFuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 300);
    private static final String CSV = """
            Customers
            account,name,budget,start_date,price,market
            0012,"Smith, ""Jo\"\"",yes,1/31/2024,"$1,250.00",NY
            0013,,N,2-Feb-24,8.5%,pa
            """;
    private static final List<String> SPLINTERS = List.of(
            "\"",
            ",",
            ";",
            "\t",
            "\n",
            "\r",
            "\0",
            "\u00ff",
            "-",
            "-1",
            "99999999999",
            "E+999",
            ".",
            "/",
            "<",
            ">",
            "'",
            "=",
            "&",
            "NaN",
            "ZZZZ",
            "_x",
            "0");

    private final Random random = new Random(Long.getLong("fuzz.seed", 1));

    @TempDir
    Path folder;

    @Test
    void damagedCsv() throws IOException {
        for (int i = 0; i < TRIES; i++) {
            readOrRefuse(damage(CSV).getBytes(ISO_8859_1));
        }
    }

    @Test
    void damagedWorkbook() throws IOException {
        Map<String, String> parts = parts(workbook());
        List<String> names = parts.keySet().stream()
                .filter(name -> name.matches("xl/.*|_rels/.*"))
                .toList();
        for (int i = 0; i < TRIES; i++) {
            Map<String, String> damaged = new LinkedHashMap<>(parts);
            damaged.compute(names.get(random.nextInt(names.size())), (name, xml) -> damage(xml));
            byte[] file = zip(damaged);
            readOrRefuse(i % 5 == 0 ? damage(new String(file, ISO_8859_1)).getBytes(ISO_8859_1) : file);
        }
    }

    private void readOrRefuse(byte[] bytes) throws IOException {
        List<Row> rows;
        try {
            rows = read(bytes);
        } catch (BillwrightException failure) {
            assertThat(failure).hasMessageContaining("customers");
            return;
        }
        List<String> columns = Customers.TABLE.columnNames();
        Grid stored = new Grid(
                "customers",
                columns,
                rows.stream()
                        .map(row -> columns.stream().map(row::text).toList())
                        .toList());
        assertThat(read(stored.csv().getBytes(UTF_8))).as(stored.csv()).isEqualTo(rows);
    }

    private List<Row> read(byte[] bytes) throws IOException {
        List<Row> rows = new ArrayList<>();
        Table<Row> table = new Table<>("customers", "", Customers.TABLE.columns(), row -> row);
        TableFile.read(
                Files.write(folder.resolve("customers"), bytes), "customers", table, Tables.shipped(), rows::add);
        return rows;
    }

    private String damage(String sound) {
        StringBuilder text = new StringBuilder(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at,
                    at + random.nextInt(3),
                    random.nextInt(4) == 0 ? "" : SPLINTERS.get(random.nextInt(SPLINTERS.size())));
        }
        return text.toString();
    }

    private static byte[] workbook() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            Sheet sheet = workbook.createSheet("Customers");
            List<String> columns = Customers.TABLE.columnNames();
            columns.forEach(name -> CellUtil.createCell(CellUtil.getRow(0, sheet), columns.indexOf(name), name));
            for (int number = 1; number <= 2; number++) {
                var row = sheet.createRow(number);
                row.createCell(0).setCellValue(number);
                row.getCell(0).setCellStyle(style(workbook, "000000"));
                row.createCell(1).setCellValue("Smith & Sons");
                row.createCell(2).setCellValue(true);
                row.createCell(3).setCellValue(LocalDate.of(2024, 1, 31));
                row.getCell(3).setCellStyle(style(workbook, "d-mmm-yyyy"));
                row.createCell(4).setCellValue(1250.75);
            }
            sheet.addMergedRegion(CellRangeAddress.valueOf("B2:B3"));
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            workbook.write(out);
            return out.toByteArray();
        }
    }

    private static CellStyle style(XSSFWorkbook workbook, String format) {
        CellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        return style;
    }

    private static Map<String, String> parts(byte[] workbook) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(workbook))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.getName().startsWith("docProps/")) {
                    parts.put(entry.getName(), new String(zip.readAllBytes(), ISO_8859_1));
                }
            }
        }
        return parts;
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(ISO_8859_1));
            }
        }
        return out.toByteArray();
    }
}
