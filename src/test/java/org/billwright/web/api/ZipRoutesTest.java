package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;
import org.billwright.kit.Zip;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZipRoutesTest {
    private static final String PATH = "/api/v1/evaluations";
    private static final Document INVOICE = Invoices.original(Customer.newYork(), JANUARY);

    private final byte[] zip = new Zip()
            .with("a.x12", INVOICE.sentAt(INVOICE.sentAt().plusHours(1)))
            .with("b.x12", INVOICE)
            .with("notes.txt", "Call Dana")
            .bytes();

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void eachFileHasItsResultAndARetryIsSafe() {
        TestServer.Answer answer = server.post(PATH + "?name=march.zip", zip);
        TestServer.Answer retry = server.postForm(PATH, TestServer.Part.file("march.zip", zip));

        assertThat(answer.status()).isEqualTo(201);
        JsonNode json = answer.json();
        assertThat(json.get("file").asText()).isEqualTo("march.zip");
        assertThat(json.get("unreadable").asBoolean()).isTrue();
        assertThat(json.at("/counts/accepted").asInt()).isOne();
        assertThat(json.get("evaluations"))
                .extracting(file -> file.get("file").asText() + " "
                        + file.at("/transactions/0/verdict").asText())
                .containsExactly("a.x12 rejected", "b.x12 accepted", "notes.txt ");
        assertThat(server.get(json.at("/evaluations/0/replies/0/url").asText()).text())
                .contains("AK1*IN");
        assertThat(retry.status()).isEqualTo(200);
        assertThat(retry.json().findValuesAsText("repeat")).containsExactly("true", "true", "true");
    }

    @Test
    void inADryRunTheFilesSeeEachOther() {
        TestServer.Answer answer = server.post(PATH + "?dryRun=true", zip);

        assertThat(answer.status()).isEqualTo(200);
        assertThat(answer.json().at("/evaluations/0/replies").findValuesAsText("content"))
                .anyMatch(reply -> reply.contains("ST*824"));
        assertThat(recorded()).isZero();
    }

    @Test
    void aZipThatIsCutOffOrExpandsPastTheLimitRecordsNothing() {
        byte[] large = new Zip()
                .with("a.x12", INVOICE)
                .with("b.x12", new byte[TestServer.UPLOAD_LIMIT])
                .bytes();

        assertThat(server.post(PATH, large).problem(413)).contains("4 MB", "--max-upload");
        assertThat(server.post(PATH, Arrays.copyOf(zip, zip.length / 2))
                        .json()
                        .at("/evaluations/0/findings/0/message")
                        .asText())
                .contains("cut off");
        assertThat(recorded()).isZero();
    }

    private int recorded() {
        return server.get(PATH).json().get("total").asInt();
    }
}
