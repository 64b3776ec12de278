package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioRoutesTest {

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = TestServer.in(folder);
    }

    @Test
    void theOptionsOfTheCommandAreQueryParameters() {
        JsonNode list = server.get(
                        "/api/v1/utilities/example-ny/scenarios?phase=1&role=supplier&billOption=rate-ready&set=payment_method=pay-as-you-get-paid")
                .json();

        assertThat(ids(list, "required")).isEqualTo(ExampleScenarios.ids("URR-EM824AA01..2 URR-EM568AR01..4"));
    }

    @Test
    void aUtilityWithNoRowIsPostedAsJson() {
        JsonNode list =
                server.postJson("/api/v1/utilities/newco/scenarios", """
                {"test_plan": "pa", "billOptions": ["dual"], "meter_types": null, "budget_plan": false}""").json();

        assertThat(list.get("utility").asText()).isEqualTo("newco");
        assertThat(ids(list, "undetermined")).containsExactly("B.102", "B.104", "B.105");
        assertThat(list.at("/questions/0/column").asText()).isEqualTo("meter_types");
    }

    @Test
    void postedCellsLieOverARowThatExists() {
        JsonNode list = server.postJson("/api/v1/utilities/example-pa/scenarios", "{\"unsupported\": [824]}")
                .json();

        assertThat(ids(list, "excluded")).containsExactly("B.303");
    }

    @Test
    void aUtilitysOwnJsonCanBePostedBack() {
        String profile = server.get("/api/v1/utilities/example-ny").text();

        assertThat(server.postJson("/api/v1/scenarios", profile).json())
                .isEqualTo(server.get("/api/v1/utilities/example-ny/scenarios").json());
    }

    @Test
    void mistakesAreProblemDocuments() {
        assertThat(server.get("/api/v1/utilities/exampel-pa/scenarios").problem(404))
                .contains("Did you mean \"example-pa\"?");
        assertThat(server.postJson("/api/v1/scenarios", "{\"test_plan\": ").problem(400))
                .contains("not valid JSON");
        assertThat(server.postJson("/api/v1/scenarios", "[]").problem(400)).contains("not a JSON object");
        assertThat(server.postJson("/api/v1/scenarios", "{}").problem(400)).contains("test_plan");
        assertThat(server.postJson("/api/v1/scenarios", "{\"budgetplans\": true}")
                        .problem(400))
                .contains("Did you mean \"budget_plan\"?");
    }

    @Test
    void theListComesAsCsvAndAsAWorkbook() {
        assertThat(server.get("/api/v1/utilities/example-pa/scenarios?format=csv")
                        .text()
                        .lines())
                .hasSize(18);
        assertThat(server.get("/api/v1/utilities/example-pa/scenarios?format=xlsx")
                        .text())
                .startsWith("PK");
    }

    @Test
    void twoUtilitiesAreCompared() {
        JsonNode comparison = server.get("/api/v1/utilities/example-ny/comparison?certifiedWith=example-ny-paygp")
                .json();

        assertThat(comparison.findValuesAsText("gap"))
                .filteredOn("owed"::equals)
                .hasSize(3);
        assertThat(server.get("/api/v1/utilities").json().findValuesAsText("id"))
                .contains("example-ny-paygp");
    }

    private static List<String> ids(JsonNode list, String applicability) {
        return list.get("scenarios")
                .valueStream()
                .filter(scenario -> scenario.get("applicability").asText().equals(applicability))
                .map(scenario -> scenario.get("id").asText())
                .toList();
    }
}
