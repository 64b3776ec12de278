package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;
import static org.billwright.cli.SampleInvoices.centOff;
import static org.billwright.cli.SampleInvoices.invoice;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EvaluateCommandTest {
    @TempDir
    Path folder;

    @Test
    void jsonHasOneEvaluationPerFileWithTheAgreedNames() {
        Cli.Run run = billwright("evaluate", file("in.x12", centOff(1), invoice(2)), "--format", "json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).isEmpty();
        assertThat(run.json()).hasSize(1);
        JsonNode result = run.json().get(0);
        assertThat(result.fieldNames())
                .toIterable()
                .contains("id", "file", "ruleSet", "repeat", "counts", "findings", "transactions");
        assertThat(result.get("file").asText()).isEqualTo("in.x12");
        assertThat(result.get("counts")).isEqualTo(TestServer.parse("""
                {"accepted": 1, "partial": 0, "held": 0, "rejected": 1, "unchecked": 0}"""));
        JsonNode rejected = result.at("/transactions/0");
        assertThat(texts(rejected, "set", "control", "kind", "reference", "utility", "account", "verdict"))
                .containsExactly("810", "0001", "invoice", centOff(1).id(), "example-ny", "0000000001", "rejected");
        JsonNode finding = rejected.findParents("code").stream()
                .filter(one -> one.get("outcome").asText().equals("reject"))
                .findFirst()
                .orElseThrow();
        assertThat(texts(finding, "check", "code", "segment", "element", "account", "sent"))
                .containsExactly(
                        "invoice-total", "SUM", "" + centOff(1).position("TDS"), "TDS01", "0000000001", "TDS*10401");
        assertThat(finding.get("rule").asText()).matches("acceptance.csv:\\d+");
    }

    @Test
    void csvHasARowForEachFindingAndEveryTransaction() throws IOException {
        Path file = file("=in.x12", Enrollments.request(Customer.newYork()), centOff(1));

        String csv = billwright("evaluate", file, "--format", "csv").out();

        List<CSVRecord> rows = CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv))
                .getRecords();
        assertThat(rows).extracting(row -> row.get("file")).containsOnly("'=in.x12");
        assertThat(rows)
                .extracting(row -> row.get("set") + " " + row.get("verdict"))
                .containsOnly("814 accepted", "810 rejected");
        assertThat(rows)
                .filteredOn(row -> row.get("outcome").equals("reject"))
                .extracting(row -> row.get("account") + " " + row.get("code") + " " + row.get("amount"))
                .containsExactly("0000000001 SUM 104.01");
    }

    @Test
    void filesAreJudgedInTheOrderGivenAndAFolderInNameOrder() throws IOException {
        Files.createDirectories(folder.resolve("in/older"));
        Files.writeString(folder.resolve("in/.DS_Store"), "not EDI");
        file("in/b.x12", invoice(1));
        file("in/a.x12", invoice(1));

        Cli.Run run = new Cli()
                .reading(EdiFile.of(invoice(2)).bytes())
                .run("evaluate", "-", folder.resolve("in"), "--format=json");

        assertThat(run.json().findValuesAsText("file")).containsExactly("stdin", "a.x12", "b.x12");
        assertThat(run.json().findValuesAsText("verdict")).containsExactly("accepted", "accepted", "rejected");
        assertThat(run.err()).contains("not read unless you name them: older");
    }

    @Test
    void anUnreadableFileHasAnEntryAndDoesNotStopTheOthers() throws IOException {
        Path pdf = Files.writeString(folder.resolve("bill.pdf"), "%PDF-1.7\n");

        Cli.Run run = billwright(
                "evaluate", folder.resolve("gone.x12"), pdf, file("good.x12", invoice(1)), "--format", "json");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.json().findValuesAsText("unreadable")).containsExactly("true", "true", "false");
        assertThat(run.json().at("/0/findings/0/message").asText()).contains("gone.x12", "no such file");
        assertThat(run.json().at("/1/findings/0/message").asText()).contains("PDF");
        assertThat(run.json().at("/2/counts/accepted").asInt()).isEqualTo(1);
    }

    @Test
    void anEmptyFolderIsNotASuccess() {
        Cli.Run run = billwright("evaluate", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("is empty");
    }

    @Test
    void historyIsKeptOnlyInADataFolder() {
        Path first = file("first.x12", invoice(1));
        Path second = file("second.x12", invoice(1));
        Path data = folder.resolve("data");

        assertThat(List.of(
                        billwright("evaluate", first).status(),
                        billwright("evaluate", second).status(),
                        billwright("evaluate", first, "--data", data).status(),
                        billwright("evaluate", second, "--data", data).status()))
                .containsExactly(0, 0, 0, 1);
        assertThat(billwright("evaluate", first, "--data", data).out()).contains("1 accepted", "A repeat", "--again");
    }

    @Test
    void aDryRunSeesHistoryAndItsOwnFilesButRecordsNothing() {
        Path data = folder.resolve("data");
        billwright("evaluate", file("kept.x12", invoice(1)), "--data", data);
        Path tried = file("tried.x12", invoice(1), invoice(2));

        JsonNode dry = billwright(
                        "evaluate", tried, file("next.x12", invoice(2)), "--data", data, "--dry-run", "--format=json")
                .json();
        JsonNode real =
                billwright("evaluate", tried, "--data", data, "--format=json").json();

        assertThat(dry.findValuesAsText("verdict")).containsExactly("rejected", "accepted", "rejected");
        assertThat(dry.findValuesAsText("recorded")).containsOnly("false");
        assertThat(texts(real.get(0), "repeat", "recorded")).containsExactly("false", "true");
        assertThat(real.findValuesAsText("verdict")).containsExactly("rejected", "accepted");
    }

    @Test
    void aDryRunCreatesNoDataFolder() {
        Cli.Run run = billwright("evaluate", file("in.x12", invoice(1)), "--data", folder.resolve("data"), "--dry-run");

        assertThat(run.status()).isZero();
        assertThat(run.err()).contains("There is no history in");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "2026-02-03T09:30,       2026-02-03T14:30:00Z",
        "2026-07-03 09:30,       2026-07-03T13:30:00Z",
        "2026-02-03T09:30+01:00, 2026-02-03T08:30:00Z",
        "2026-02-03,             2026-02-03T05:00:00Z",
        "now,                    2026-03-02T15:00:00Z"
    })
    void aTimeWithNoOffsetIsEastern(String given, String meant) {
        JsonNode results = billwright("evaluate", file("in.x12", invoice(1)), "--received-at", given, "--format=json")
                .json();

        assertThat(results.at("/0/transactions/0/receivedAt").asText()).isEqualTo(meant);
    }

    @Test
    void repliesNeverOverwriteThoseOfAnotherFile() throws IOException {
        Path replies = folder.resolve("out");
        Path data = folder.resolve("data");
        Files.createDirectories(folder.resolve("tuesday"));
        Path monday = file("in.x12", centOff(1));
        Path tuesday = file("tuesday/in.x12", centOff(2));

        billwright("evaluate", monday, "--replies", replies, "--data", data);
        billwright("evaluate", tuesday, monday, tuesday, "--replies", replies, "--data", data);

        assertThat(replies.toFile().list())
                .containsExactlyInAnyOrder("in.997.x12", "in.824.x12", "in-2.997.x12", "in-2.824.x12");
        assertThat(replies.resolve("in.824.x12")).content().contains(centOff(1).id(), "TED*848*SUM");
        assertThat(replies.resolve("in-2.824.x12"))
                .content()
                .contains(centOff(2).id());
    }

    @Test
    void nothingIsRecordedIfTheRepliesHaveNowhereToGo() {
        Path file = file("in.x12", invoice(1));

        Cli.Run run = billwright("evaluate", file, "--replies", file, "--data", folder.resolve("data"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Replies cannot be written in");
        assertThat(folder.resolve("data")).doesNotExist();
    }

    private Path file(String name, Document... documents) {
        return EdiFile.of(documents).writeTo(folder.resolve(name));
    }

    private static List<String> texts(JsonNode node, String... names) {
        return Arrays.stream(names).map(name -> node.get(name).asText()).toList();
    }
}
