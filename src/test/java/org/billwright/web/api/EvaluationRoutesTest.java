package org.billwright.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.centOff;
import static org.billwright.cli.SampleInvoices.invoice;

import com.fasterxml.jackson.databind.JsonNode;
import io.xlate.edi.stream.EDIInputFactory;
import io.xlate.edi.stream.EDIStreamEvent;
import io.xlate.edi.stream.EDIStreamException;
import io.xlate.edi.stream.EDIStreamReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.web.TestServer;
import org.billwright.web.TestServer.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tests share a ledger, so each has accounts and file names of its own. */
class EvaluationRoutesTest {
    private static final String PATH = "/api/v1/evaluations";

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void anInvoiceACentOffIsRejectedThenCorrectedThenADuplicate() throws Exception {
        Answer wrong = post("", centOff(1));

        assertThat(wrong.status()).isEqualTo(201);
        assertThat(rejectCodes(wrong)).containsExactly("SUM");
        Answer advice = server.get(wrong.header("Location") + "/replies/824");
        Answer acknowledgment = server.get(wrong.header("Location") + "/replies/997");
        assertThat(advice.text()).contains("OTI*TR", centOff(1).id(), "TED*848*SUM");
        assertThat(acknowledgment.text()).contains("AK5*A");
        assertThat(staediErrors(advice.bytes())).isEmpty();
        assertThat(staediErrors(acknowledgment.bytes())).isEmpty();

        assertThat(post("", invoice(1)).json().at("/transactions/0/verdict").asText())
                .isEqualTo("accepted");
        assertThat(rejectCodes(post("", invoice(1)))).containsExactly("ABN");
    }

    @Test
    void aRetryGetsTheStoredResult() {
        byte[] file = EdiFile.of(invoice(2)).bytes();
        Answer first = server.post(PATH, file);

        Answer retry = server.post(PATH, file);

        assertThat(retry.status()).isEqualTo(200);
        assertThat(retry.json().get("repeat").asBoolean()).isTrue();
        assertThat(retry.json().get("transactions")).isEqualTo(first.json().get("transactions"));
        assertThat(server.get(retry.header("Location")).json()).isEqualTo(first.json());
    }

    @Test
    void againJudgesAfreshWhatWasRejected() {
        byte[] file = EdiFile.of(invoice(3)).bytes();
        assertThat(rejectCodes(server.post(PATH + "?set=history=complete", file)))
                .contains("A76");

        Answer again = server.post(PATH + "?again=true", file);

        assertThat(again.status()).isEqualTo(201);
        assertThat(again.json().at("/counts/accepted").asInt()).isEqualTo(1);
    }

    @Test
    void aDryRunKeepsNothingAndSoIncludesItsReplies() throws Exception {
        Answer answer = post("?dryRun=true&name=tried.x12", centOff(4));

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json().get("recorded").asBoolean()).isFalse();
        assertThat(answer.json().get("replies").findValuesAsText("set")).containsExactly("997", "824");
        String advice = answer.json().at("/replies/1/content").asText();
        assertThat(advice).contains("TED*848*SUM");
        assertThat(staediErrors(advice.getBytes(UTF_8))).isEmpty();
        assertThat(files("?file=tried")).isEmpty();
    }

    @Test
    void aFileThatIsNotX12IsAResult() {
        Answer answer = server.post(PATH, "%PDF-1.7\n".getBytes(UTF_8));

        assertThat(answer.status()).isBetween(200, 201);
        assertThat(answer.json().get("unreadable").asBoolean()).isTrue();
        assertThat(answer.json().at("/findings/0/message").asText()).contains("PDF");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/plain; charset=utf-16",
                "multipart/form-data"
            })
    void theBodyIsTheFileWhateverItsContentType(String type) {
        byte[] file = EdiFile.of(invoice(5)).bytes();

        Answer answer = server.send(
                server.request(PATH).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofByteArray(file)));

        assertThat(server.get(answer.header("Location") + "/source").bytes()).isEqualTo(file);
    }

    @Test
    void aNameIsKeptAsTextAndIsHarmlessInADownload() {
        String name = URLEncoder.encode("..\\a\";\r\nX: <b>é.x12", UTF_8);

        Answer answer = post("?name=" + name, invoice(6));

        assertThat(answer.json().get("file").asText()).isEqualTo("a\";__X: <b>é.x12");
        assertThat(server.get(answer.header("Location") + "/source").header("Content-Disposition"))
                .isEqualTo("attachment; filename=\"a___X_b_.x12\"");
    }

    @Test
    void theListIsFilteredAndPagedWithTheLatestFirst() {
        server.postForm(
                PATH, TestServer.Part.file("listed-1", EdiFile.of(invoice(71)).bytes()));
        post("?name=listed-2", centOff(72));
        post("?name=listed-3", invoice(73));

        assertThat(files("?file=LISTED")).containsExactly("listed-3", "listed-2", "listed-1");
        assertThat(files("?file=listed&offset=1&limit=1")).containsExactly("listed-2");
        assertThat(server.get(PATH + "?file=listed&limit=1").json().get("total").asInt())
                .isEqualTo(3);
        assertThat(files("?file=listed&verdict=rejected")).containsExactly("listed-2");
        assertThat(files("?account=0000000073&utility=example-ny&from=2026-03-02&test=false"))
                .containsExactly("listed-3");
        assertThat(files("?file=listed&utility=example-pa")).isEmpty();
        assertThat(files("?before=2026-03-02")).isEmpty();
    }

    @Test
    void transactionsCanBePagedByVerdict() {
        Answer answer = post("", centOff(81), invoice(82), centOff(83));

        JsonNode page = server.get(answer.header("Location") + "/transactions?verdict=rejected&offset=1")
                .json();

        assertThat(page.get("total").asInt()).isEqualTo(2);
        assertThat(page.findValuesAsText("ordinal")).containsExactly("3");
    }

    @Test
    void whatIsNotThereIsSaidToBeMissing() {
        String accepted = post("", Enrollments.request(Customer.newYork().numbered("0000000009")))
                .header("Location");

        assertThat(server.get(PATH + "/nothing").problem(404)).contains("no evaluation with the id nothing");
        assertThat(server.get(accepted + "/replies/824").problem(404)).contains("has no 824");
        assertThat(server.get(accepted + "/replies/source").problem(404)).contains("997, 824, 814");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dryrun=true               | Did you mean "dryRun"?
            dryRun=yes                | Use one of: true, false.
            dryRun=                   | Use one of: true, false.
            dryRun=true&dryRun=false  | Give it once.
            utility=exampel-ny        | Did you mean "example-ny"?
            receivedAt=yesterday      | 2026-02-03T09:30
            set=history=sometimes     | partial, complete
            """)
    void aMistypedOptionRecordsNothing(String query, String message) {
        assertThat(post("?name=mistyped&" + query, invoice(10)).problem(400)).contains(message);
        assertThat(files("?file=mistyped")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "verdict=rejcted, rejected",
        "limit=0, from 1 to 1000",
        "limit=1001, from 1 to 1000",
        "offset=x, whole number",
        "utility=exampel-ny, example-ny"
    })
    void aMistypedFilterIsRefused(String query, String message) {
        assertThat(server.get(PATH + "?" + query).problem(400)).contains(message);
    }

    @Test
    void healthNamesTheRuleSetThatJudges() {
        JsonNode health = server.get("/health").json();

        assertThat(health.get("status").asText()).isEqualTo("up");
        assertThat(health.get("ruleSet")).isEqualTo(post("", invoice(11)).json().get("ruleSet"));
    }

    private static Answer post(String query, Document... documents) {
        return server.post(PATH + query, EdiFile.of(documents).bytes());
    }

    private static List<String> files(String query) {
        return server.get(PATH + query).json().get("items").findValuesAsText("file");
    }

    private static List<String> rejectCodes(Answer answer) {
        return answer.json().findParents("outcome").stream()
                .filter(finding -> finding.get("outcome").asText().equals("reject"))
                .map(finding -> finding.get("code").asText())
                .toList();
    }

    private static List<String> staediErrors(byte[] interchange) throws IOException, EDIStreamException {
        List<String> errors = new ArrayList<>();
        try (EDIStreamReader reader =
                EDIInputFactory.newFactory().createEDIStreamReader(new ByteArrayInputStream(interchange))) {
            while (reader.hasNext()) {
                EDIStreamEvent event = reader.next();
                if (event.isError()) {
                    errors.add(reader.getErrorType() + " " + reader.getLocation());
                }
            }
        }
        return errors;
    }
}
