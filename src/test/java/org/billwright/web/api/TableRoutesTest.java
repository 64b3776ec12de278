package org.billwright.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.tables.AnalystsWorkbook;
import org.billwright.web.TestServer;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.TestServer.Part;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableRoutesTest {
    private static final String TABLES = "/api/v1/tables";
    private static final byte[] THREE_MARKETS =
            "id,name\nNY,New York\nPA,Pennsylvania\nNJ,New Jersey\n".getBytes(UTF_8);

    @TempDir
    Path data;

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start() {
        server = TestServer.in(data);
    }

    @Test
    void theOverviewDescribesEachColumn() {
        JsonNode overview = server.get(TABLES).json();

        assertThat(overview.get("version").asInt()).isZero();
        assertThat(overview.at("/tables/1/columns/3/name").asText()).isEqualTo("market");
        assertThat(overview.at("/tables/1/columns/3/choices"))
                .map(JsonNode::asText)
                .containsExactly("NY", "PA");
        assertThat(server.get(TABLES + "/markest").problem(404)).contains("Did you mean \"markets\"?");
    }

    @Test
    void aTableComesBackEditedAsItWasSentOut() {
        String edited = server.get(TABLES + "/markets").text().replace("Pennsylvania", "Penna.");

        Answer published = server.postJson(TABLES + "/publish?author=analyst&comment=Shorter", edited);

        assertThat(published.status()).isEqualTo(201);
        assertThat(server.get(published.header("Location")).json()).isEqualTo(published.json());
        assertThat(published.json().at("/difference/rows/0/cells/0/after").asText())
                .isEqualTo("Penna.");
        assertThat(server.get(TABLES + "/markets?format=csv").text()).contains("PA,Penna.");
        assertThat(server.get(TABLES + "/markets?format=csv&version=0").text()).contains("PA,Pennsylvania");
        assertThat(server.postJson(TABLES + "/publish", edited).problem(409)).contains("name: Pennsylvania -> Penna.");
    }

    @Test
    void problemsAreAResultOfCheckingAndAnErrorOfPublishing() {
        byte[] bad = "id,name\nNY,\nPA,Pennsylvania\n".getBytes(UTF_8);

        Answer checked = server.post(TABLES + "/check", bad);
        Answer published = server.post(TABLES + "/publish", bad);

        assertThat(checked.status()).isEqualTo(200);
        assertThat(checked.json().get("valid").asBoolean()).isFalse();
        assertThat(published.problem(400)).contains("cell B2");
        assertThat(published.json().get("problems")).isEqualTo(checked.json().get("problems"));
        assertThat(server.get("/api/v1/rule-sets").json().get("total").asInt()).isEqualTo(1);
    }

    @Test
    void severalFilesAreOneDraft() {
        byte[] utilities = (server.get(TABLES + "/utilities?format=csv").text() + "acme,Acme,,NJ\n").getBytes(UTF_8);

        JsonNode report = server.postForm(
                        TABLES + "/check",
                        Part.file("markets.csv", THREE_MARKETS),
                        Part.file("utilities.csv", utilities))
                .json();

        assertThat(report.at("/difference/rows").findValuesAsText("subject")).containsExactly("id NJ", "id acme");
    }

    @Test
    void aStaleWorkbookIsMergedAndThenPublished() throws IOException {
        byte[] stale = new AnalystsWorkbook(server.get(TABLES + "/export").bytes())
                .addRow("markets", "id=MD", "name=Maryland")
                .bytes();
        server.post(TABLES + "/publish", THREE_MARKETS);
        assertThat(server.post(TABLES + "/publish", stale).problem(409)).contains("based on version 0");

        Answer merged = server.post(TABLES + "/merge", stale);

        assertThat(merged.header("Rows-Not-Merged")).isEqualTo("0");
        assertThat(server.post(TABLES + "/publish", merged.bytes()).status()).isEqualTo(201);
        assertThat(server.get(TABLES + "/markets?format=csv").text()).contains("Maryland", "New Jersey");
    }

    @Test
    void whatIsNoDraftIsRefusedWithItsCause() {
        assertThat(server.post(TABLES + "/check", "%PDF-1.7".getBytes(UTF_8)).problem(400))
                .contains("PDF");
        assertThat(server.post(TABLES + "/check", new byte[0]).problem(400))
                .contains("holds none of the decision tables");
        assertThat(server.postJson(TABLES + "/check", "{\"table\": ").problem(400))
                .contains("line 1");
        assertThat(server.postJson(TABLES + "/check", "{\"table\": \"markets\"}")
                        .problem(400))
                .contains("lacks");
        assertThat(server.post("/api/v1/rule-sets/4/restore", new byte[0]).problem(404))
                .contains("no version \"4\"");
    }

    @Test
    void aServerWithTablesOfItsOwnDoesNotPublish(@TempDir Path other) {
        Application fixed = TestServer.withFixedTables(other);
        try (TestServer pinned = new TestServer(fixed, List.of())) {
            assertThat(pinned.post(TABLES + "/publish", THREE_MARKETS).problem(409))
                    .contains("--tables");
            assertThat(pinned.get(TABLES).json().get("version").isNull()).isTrue();
        }
    }
}
