package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.app.TokenService;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.ApiClient;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupRoutesTest {
    private static final String COMPANY = "/api/v1/company";
    private static final String UTILITIES = "/api/v1/utilities";
    private static final String HILLTOP = "{\"duns\": \"990000777\", \"name\": \"Hilltop Gas\", \"market\": \"NY\"}";

    @TempDir
    private Path data;

    @Test
    void aCompanyIsInForceFromTheNextFileAndForItsCorrections() {
        try (TestServer server = TestServer.in(data)) {
            assertThat(server.get(COMPANY).problem(404)).contains("PUT");
            assertThat(invoice(server, JANUARY).get("replies")).isNotEmpty();

            TestServer.Answer set =
                    put(server, "{\"duns\": \"990000101\", \"name\": \"Lantern\", \"role\": \"supplier\"}");

            assertThat(server.get(COMPANY).json()).isEqualTo(set.json());
            assertThat(set.json().at("/duns/0").asText()).isEqualTo("990000101");
            JsonNode ours = invoice(server, FEBRUARY);
            assertThat(ours.get("replies")).isEmpty();
            TestServer.Answer rejected = server.post(
                    "/api/v1/evaluations/" + ours.get("id").asText() + "/transactions/1/reject?reason=Mistaken",
                    new byte[0]);
            assertThat(rejected.status()).isEqualTo(201);
            assertThat(rejected.json().hasNonNull("reply")).isFalse();
            assertThat(put(server, "{\"duns\": [\"990000101\"], \"name\": \"Lantern\"}")
                            .problem(400))
                    .contains("supplier or utility");
        }
    }

    @Test
    void aUtilityIsPublishedOnce() {
        try (TestServer server = TestServer.in(data)) {
            TestServer.Answer added = server.postJson(UTILITIES, HILLTOP);

            assertThat(added.status()).isEqualTo(201);
            assertThat(added.header("Location")).isEqualTo("/api/v1/rule-sets/1");
            assertThat(server.get(UTILITIES + "/hilltop-gas")
                            .json()
                            .at("/duns/0")
                            .asText())
                    .isEqualTo("990000777");
            assertThat(server.postJson(UTILITIES, HILLTOP).status()).isEqualTo(200);
            assertThat(server.postJson(UTILITIES, "{\"duns\": \"990000777\", \"id\": \"peco\"}")
                            .problem(409))
                    .contains("hilltop-gas");
        }
    }

    @Test
    void aServerWithItsOwnTablesSaysWhereTheRowGoes() {
        Application app = TestServer.withFixedTables(data);
        try (TestServer server = new TestServer(app, List.of())) {
            String result = unchecked(server);

            assertThat(server.postJson(UTILITIES, HILLTOP).problem(409)).contains("--tables");
            for (String page : List.of(result, "/utilities", "/utilities/new")) {
                assertThat(server.get(page).text())
                        .contains("started with <code>--tables")
                        .doesNotContain("href=\"/utilities/new", ">Add it<");
            }
        }
    }

    @Test
    void eachRoleIsOfferedOnlyWhatItMayDo() {
        try (TestServer server = TestServer.in(data)) {
            String result = unchecked(server);
            ApiClient clerk = client(server, TokenRole.SUBMIT);
            ApiClient publisher = client(server, TokenRole.PUBLISH);

            assertThat(clerk.fetch(result).text())
                    .contains("needs the role publish")
                    .doesNotContain("Add the utility");
            assertThat(clerk.fetch("/company").text()).doesNotContain("Save the company");
            assertThat(publisher.fetch(result).text()).contains(">Add the utility<");
            assertThat(postForm(server, clerk, "/utilities").status()).isEqualTo(403);
            assertThat(postForm(server, publisher, "/utilities?result=" + result.replace("/results/", ""))
                            .header("Location"))
                    .isEqualTo(result);
            assertThat(postForm(server, publisher, result + "/again").status()).isEqualTo(403);
            assertThat(clerk.fetch(result).text()).contains(">Judge again<");

            String later = postForm(server, clerk, result + "/again").header("Location");

            assertThat(later).startsWith("/results/").isNotEqualTo(result);
            assertThat(clerk.fetch(result).text()).contains(later).doesNotContain(">Judge again<");
            assertThat(postForm(server, clerk, result + "/again").header("Location"))
                    .as("a second click judges nothing")
                    .isEqualTo(result);
        }
    }

    private static TestServer.Answer postForm(TestServer server, ApiClient client, String path) {
        return server.send(server.request(path)
                .header("Authorization", "Bearer " + client.token())
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString("duns=990000777&name=Hilltop&market=NY")));
    }

    private static ApiClient client(TestServer server, TokenRole role) {
        TokenService issuer = server.services().tokens();
        return new ApiClient(server, issuer.issue(role.label(), List.of(role), "operator"));
    }

    private static String unchecked(TestServer server) {
        Customer customer = Customer.newYork().at(new Party("HILLTOP GAS", "990000777"));
        return "/results/"
                + server.record(
                        "in.x12", EdiFile.of(Usages.monthly(customer, JANUARY)).bytes());
    }

    private static JsonNode invoice(TestServer server, Cycle cycle) {
        return server.post(
                        "/api/v1/evaluations",
                        EdiFile.of(Invoices.original(Customer.newYork(), cycle)).bytes())
                .json();
    }

    private static TestServer.Answer put(TestServer server, String json) {
        return server.send(server.request(COMPANY).PUT(BodyPublishers.ofString(json)));
    }
}
