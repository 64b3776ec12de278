package org.billwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;
import static org.billwright.cli.SampleInvoices.centOff;
import static org.billwright.cli.SampleInvoices.invoice;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A partner's text, as an invoice's number, a customer's name and a file's name, followed into everything that shows it. */
class TextStaysTextTest {
    private static final String PATH = "/api/v1/evaluations";
    private static final AtomicInteger ACCOUNTS = new AtomicInteger();

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
        server.post(PATH + "?name=bystander", EdiFile.of(invoice(0)).bytes());
    }

    static List<String> texts() {
        return List.of(
                "<script>a(1)<script>",
                "' or '1'='1",
                "\";drop table entry;--",
                "=1+1",
                "@SUM(A1)",
                "%",
                "_",
                "%s{0}${key}",
                "a,b\"c",
                "~SE*2*0001~");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void itComesBackAsSentAndFindsOnlyItself(String text) {
        String encoded = URLEncoder.encode(text, UTF_8);

        TestServer.Answer answer = server.post(PATH + "?name=" + encoded, file(text));

        String recorded = PATH + "/" + answer.json().get("id").asText();
        assertThat(server.get(recorded).json().at("/transactions/0/reference").asText())
                .isEqualTo(text);
        assertThat(server.get(PATH + "?file=" + encoded).json().findValuesAsText("file"))
                .contains(text)
                .allMatch(name -> name.contains(text));
        assertThat(server.get(PATH + "?account=" + encoded).json().get("total").asInt())
                .isZero();
        assertThat(server.get(recorded + "/source").headers().map())
                .containsEntry("x-content-type-options", List.of("nosniff"))
                .hasEntrySatisfying(
                        "content-disposition",
                        values -> assertThat(values.get(0)).matches("attachment; filename=\"[\\w.-]+\""));
    }

    @ParameterizedTest
    @MethodSource("texts")
    void itIsOneCellThatNoSpreadsheetRuns(String text) throws IOException {
        String csv = new Cli()
                .reading(file(text))
                .run("evaluate", "-", "--format", "csv")
                .out();

        List<CSVRecord> rows = CSVParser.parse(
                        csv, CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();

        assertThat(rows).isNotEmpty().allSatisfy(row -> {
            assertThat(row.isConsistent()).isTrue();
            assertThat(row.get("reference")).isEqualTo(text.matches("[=@].*") ? "'" + text : text);
        });
    }

    @Test
    void aNameThatIsMadeOfDelimitersAddsNothingToAReply(@TempDir Path folder) throws IOException {
        String sent = new String(file("NAME"), UTF_8).replace("8R|NAME", "8R|A^B");
        Path file = Files.writeString(folder.resolve("-a;b $(c).x12"), sent);

        billwright("evaluate", file, "--replies", folder.resolve("out"));

        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a_b_c_.997.x12", "a_b_c_.824.x12");
        assertThat(folder.resolve("out/a_b_c_.824.x12")).content().contains("N1|8R|A B!");
    }

    /** A rejected invoice, with delimiters that leave the usual ones free to be data. */
    private static byte[] file(String text) {
        Document invoice = centOff(ACCOUNTS.incrementAndGet()).withId("HERE").with("N1*8R", 2, "HERE");
        return StringUtils.replaceChars(EdiFile.of(invoice).text(), "*>~", "|^!")
                .replace("HERE", text)
                .getBytes(UTF_8);
    }
}
