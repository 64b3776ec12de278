package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.ZipInputStream;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.scenarios.Choices;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CertificationRoutesTest {
    private static final String ALL = "/api/v1/certifications";
    private static final String REHEARSAL = "/api/v1/utilities/example-ny/rehearsal";

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void aRehearsalIsAZipOfTheFilesThatItsListNames() throws IOException {
        String query = "?scenario=RRI001&supplier=990000606&assign=RRI001=0042&start=2026-04-01";
        TestServer.Answer zip = server.get(REHEARSAL + query);

        assertThat(zip.header("Content-Disposition")).contains("rehearsal-example-ny-phase-3.zip");
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip.bytes()))) {
            assertThat(entries.getNextEntry().getName())
                    .isEqualTo(server.get(REHEARSAL + query + "&format=json")
                            .json()
                            .at("/scenarios/0/files/0/path")
                            .asText());
            assertThat(new String(entries.readAllBytes(), StandardCharsets.UTF_8))
                    .contains("GS*GE*990000606*990000011*20260401*", "REF*12*0042~");
        }
        assertThat(server.get(REHEARSAL + "?assign=RRI001").problem(400)).contains("SCENARIO=ACCOUNT");
    }

    @Test
    void aCertificationIsCreatedFedAndReported() {
        TestServer.Answer created = server.postJson(ALL, """
                {"utility": "example-ny", "supplier": "990000505", "billOption": ["rate-ready"], "set": {"budget_plan": "no"}, "author": "edi-desk"}""");
        String one = created.header("Location");
        byte[] zip = server.get(REHEARSAL + "?billOption=rate-ready&set=budget_plan=no")
                .bytes();

        TestServer.Answer fed = server.post(one + "/files", zip);

        assertThat(created.status()).isEqualTo(201);
        assertThat(created.json().get("complete").asBoolean()).isFalse();
        assertThat(fed.status()).isEqualTo(201);
        assertThat(fed.json().get("complete").asBoolean()).isTrue();
        assertThat(server.postForm(one + "/files", TestServer.Part.file("again.zip", zip))
                        .status())
                .as("a retry")
                .isEqualTo(200);
        assertThat(server.get(one + "/report?format=html").text())
                .contains("Rehearsal report")
                .doesNotContain("notice of certification");
        assertThat(fed.json().get("rehearsal").asBoolean()).isTrue();
        assertThat(server.get(one + "/report").header("Content-Type")).isEqualTo("application/pdf");
        assertThat(server.get(one + "?scenario=RRI001&format=csv").text().lines())
                .hasSize(5);
        assertThat(server.get(ALL + "?supplier=990000505")
                        .json()
                        .at("/items/0/progress/complete")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aCoordinatorFailsAScenarioWithdrawsFilesAndCloses() {
        String one = server.post(ALL + "?utility=example-ny&supplier=990000808&simulatedDates=true", new byte[0])
                .header("Location");
        server.post(
                one + "/files",
                server.get(REHEARSAL + "?scenario=RRI001&supplier=990000808").bytes());

        JsonNode failed = server.postJson(
                        one + "/failures", "{\"scenario\": \"RRI001\", \"reason\": \"No tax on the bill\"}")
                .json();
        JsonNode withdrawn = server.postJson(one + "/withdrawals", "{\"entries\": \"2-5, 10\", \"reason\": \"Again\"}")
                .json();
        JsonNode closed = server.post(one + "/closure", new byte[0]).json();

        assertThat(failed.get("simulatedDates").asBoolean()).isTrue();
        assertThat(failed.at("/scenarios/0/status").asText()).isEqualTo("failed");
        assertThat(withdrawn.get("files").asInt()).isEqualTo(4);
        assertThat(closed.get("closedAt").isTextual()).isTrue();
        assertThat(server.get(one + "/report?format=zip").header("Content-Type"))
                .isEqualTo("application/zip");
        assertThat(server.postJson(one + "/withdrawals", "{\"rehearsal\": true, \"reason\": \"Again\"}")
                        .problem(409))
                .contains("was closed");
    }

    @Test
    void theJournalKeepsEachPersonsWordAndEachFileAsItCame() {
        String one = server.post(ALL + "?utility=example-ny&supplier=990000707", new byte[0])
                .header("Location");
        String file = Rehearsals.of(Rehearsals.list("example-ny", Choices.DEFAULT), "RRI001")
                .scenarios()
                .get(0)
                .files()
                .get(0)
                .text();
        server.post(one + "/files?name=monday.x12", file.getBytes(StandardCharsets.UTF_8));
        server.postJson(
                one + "/records",
                "{\"scenario\": \"RA003\", \"date\": \"2026-02-27\", \"note\": \"One cent arrived\", \"author\": \"treasury\"}");
        server.postJson(one + "/waivers", "{\"scenario\": \"RRI002\", \"reason\": \"Passed with an affiliate\"}");
        server.postJson(one + "/assignments", "{\"scenario\": \"RRI001\", \"account\": \"0042\"}");
        server.postJson(one + "/terms", "{\"endToEnd\": true}");

        JsonNode after = server.postJson(one + "/withdrawals", "{\"entry\": 5, \"reason\": \"Mistyped\"}")
                .json();

        assertThat(after.at("/counts/passed").asInt()).isEqualTo(1);
        assertThat(after.at("/counts/waived").asInt()).isEqualTo(1);
        assertThat(after.at("/terms/endToEnd").asBoolean()).isTrue();
        JsonNode journal = server.get(one + "/journal").json().get("items");
        assertThat(journal)
                .extracting(entry -> entry.get("type").asText())
                .containsExactly("terms", "file", "record", "waiver", "assignment", "terms", "withdrawal");
        assertThat(journal.at("/1/details/name").asText()).isEqualTo("monday.x12");
        assertThat(journal.at("/2/author").asText()).isEqualTo("treasury");
        assertThat(journal.at("/2/details/date").asText()).isEqualTo("2026-02-27");
        assertThat(server.get(one + "/journal/2/file").text()).isEqualTo(file);
        assertThat(server.get(one + "/journal/3/file").problem(404)).contains("is no file");
        assertThat(server.postJson(one + "/withdrawals", "{\"entry\": 5, \"reason\": \"Again\"}")
                        .problem(409))
                .contains("already");
        assertThat(server.post(one + "/files", "Dear all".getBytes(StandardCharsets.UTF_8))
                        .problem(400))
                .contains("not X12");
    }

    @Test
    void aMistakeIsAProblemDocument() {
        assertThat(server.postJson(ALL, "{\"utility\": \"example-ny\"}").problem(400))
                .contains("supplier");
        assertThat(server.postJson(ALL, "{\"utility\": \"example-ny\", \"suplier\": \"990000505\"}")
                        .problem(400))
                .contains("suplier");
        assertThat(server.postJson(ALL, "[").problem(400)).contains("not valid JSON");
        assertThat(server.get(ALL + "/999").problem(404)).contains("no certification 999");
        assertThat(server.get(ALL + "/first/report").problem(404)).contains("named by its number, from 1");
    }
}
