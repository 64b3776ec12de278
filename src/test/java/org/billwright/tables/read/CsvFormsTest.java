package org.billwright.tables.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.tables.Customers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFormsTest {
    private static final String HEADER = "account,name,budget,start_date,price\n";
    private static final String CLEAN =
            HEADER + "0012,Caf\u00e9 \u2019s,yes,2024-01-02,0.085\n0013,,no,2024-01-31,1250\n";
    private static final List<String> EXPECTED =
            List.of("0012|Caf\u00e9 \u2019s|yes|2024-01-02|0.085|", "0013||no|2024-01-31|1250|");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "UTF-16", "X-UTF-32LE-BOM", "windows-1252"})
    void anyEncodingReadsTheSame(String charset) throws IOException {
        assertThat(read(CLEAN.getBytes(Charset.forName(charset)))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "JOS\u00c9\u2019S CAF\u00c9",
                "A\u00c7\u00c3O",
                "\u00b7\u00b7\u00b7\u00b7\u00b7\u00b71234",
                "\u00ab\u00c9\u00bb"
            })
    void westernTextIsNotTakenForAnotherEncoding(String name) throws IOException {
        assertThat(read((HEADER + "1," + name + ",,,\n").getBytes(Charset.forName("windows-1252"))))
                .containsExactly("1|" + name + "||||");
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, \u041f\u0435\u043a\u0430\u0440\u043d\u044f",
        "GBK, \u9762\u5305\u5e97",
        "Shift_JIS, \u30d9\u30fc\u30ab\u30ea\u30fc"
    })
    void anotherScriptsCodePageIsRefused(String charset, String name) {
        assertThatThrownBy(() -> read((HEADER + "1," + name + ",,,\n").getBytes(Charset.forName(charset))))
                .hasMessageContaining("line 2: The text is in an encoding other than");
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                argumentSet("byte-order mark", "\ufeff" + CLEAN),
                argumentSet(
                        "semicolons and decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                argumentSet("tabs", CLEAN.replace(',', '\t')),
                argumentSet("separator line", "sep=;\n" + CLEAN.replace(',', ';')),
                argumentSet("CRLF", CLEAN.replace("\n", "\r\n")),
                argumentSet("CR", CLEAN.replace('\n', '\r')),
                argumentSet("no last line end", CLEAN.strip()),
                argumentSet("title", "Customers, by name; March\n\n" + CLEAN),
                argumentSet("stray spaces", CLEAN.replace(",", " ,\u00a0 ")),
                argumentSet("empty rows", CLEAN.replace("\n", "\n\n,,,,\n")),
                argumentSet("header again", CLEAN + HEADER),
                argumentSet("header case", CLEAN.replace(HEADER, "Account Number,NAME,Budget:,Start Date,Price*\n")),
                argumentSet("yes and no", CLEAN.replace("yes", "TRUE").replace(",no", ",N")),
                argumentSet(
                        "month first", CLEAN.replace("2024-01-02", "1/2/2024").replace("2024-01-31", "1/31/2024")),
                argumentSet("day first", CLEAN.replace("2024-01-02", "2/1/2024").replace("2024-01-31", "31/1/2024")),
                argumentSet("reordered, with notes", """
                        price,My notes,start_date,budget,name,account
                        0.085,"ask, then
                        decide",2024-01-02,Y,Caf\u00e9 \u2019s,0012
                        ,only a note,,,,
                        "$1,250.00",,2024-01-31,false,,0013
                        """));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void anyFormReadsTheSame(String text) throws IOException {
        assertThat(read(text.getBytes(UTF_8))).isEqualTo(EXPECTED);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                argumentSet("empty", "", "customers.csv is empty"),
                argumentSet("no header", "0012,x,yes,,\n", "has no header row"),
                argumentSet("PDF", "%PDF-1.7\n", "is a PDF document"),
                argumentSet("old workbook", "\u00d0\u00cf\u0011\u00e0", "Excel 97-2003"),
                argumentSet("cut-off workbook", "PK\u0003\u0004abc", "damaged or cut short"),
                argumentSet(
                        "two encodings",
                        HEADER + "1,Caf\u00c3\u00a9,,,\n2,Caf\u00e9,,,\n",
                        "line 2 is UTF-8, and line 3 has"),
                argumentSet(
                        "marked as UTF-8",
                        "\u00ef\u00bb\u00bf" + HEADER + "1,Caf\u00e9,,,\n",
                        "line 1 is UTF-8, and line 2 has"),
                argumentSet("missing column", "account,name,budget,price\n", "The column start_date is missing"),
                argumentSet(
                        "misspelt column",
                        HEADER.strip() + ",markit\n",
                        "cell F1 (market): The column market is missing"),
                argumentSet("column twice", HEADER.strip() + ",Name\n", "Columns B and F are both name"),
                argumentSet("damaged code", HEADER + "1.2E+14,,,,\n", "cell A2 (account): Excel has made"),
                argumentSet(
                        "ambiguous date",
                        "Title\n" + HEADER + "\n1,,,01/02/2024,\n",
                        "cell D4 (start_date): \"01/02/2024\" is ambiguous"),
                argumentSet("blank", HEADER + ",x,,,\n", "cell A2 (account): The cell is blank"),
                argumentSet(
                        "error value", HEADER + "1,#REF!,,,\n", "cell B2 (name): The cell holds the spreadsheet error"),
                argumentSet("stray comma", HEADER + "1,,,,1,250\n", "cell F2: \"250\" stands beyond the last column"),
                argumentSet("open quote", HEADER + "1,,,,\n2,\"x,,,\n3,,,,\n", "row 3: A quotation mark opens a cell"),
                argumentSet("endless row", HEADER + "1,\"" + "x".repeat(2_100_000), "row 2: The row is longer than"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsNamedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> read(text.getBytes(ISO_8859_1))).hasMessageContaining(message);
    }

    @Test
    void aFaultInEveryRowIsCountedButNotListedWithoutEnd() {
        assertThatThrownBy(() -> read((HEADER + "1,,maybe,,\n".repeat(500)).getBytes(UTF_8)))
                .hasMessageStartingWith("500 problems, of which these are the first 50:");
    }

    private List<String> read(byte[] bytes) throws IOException {
        return Customers.read(Files.write(folder.resolve("customers.csv"), bytes));
    }
}
