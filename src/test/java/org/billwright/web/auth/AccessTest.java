package org.billwright.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;

import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.billwright.kit.EdiFile;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.TestServer;
import org.billwright.web.TestServer.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
    private static final String EVALUATIONS = "/api/v1/evaluations";
    private static final Map<TokenRole, String> SECRETS = new EnumMap<>(TokenRole.class);

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data, app -> routes -> {
            routes.get("/forgotten", ctx -> ctx.result("secret"));
            for (Permission permission : Permission.values()) {
                routes.get(
                        "/needs/" + permission.label(),
                        ctx -> ctx.result(Caller.of(ctx).name()),
                        permission);
            }
        });
        for (TokenRole role : TokenRole.values()) {
            SECRETS.put(role, issue(server, role.label() + "-desk", role));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "MONITOR,     none monitor",
        "READ,        none monitor read",
        "SUBMIT,      none monitor read submit",
        "EDIT_TABLES, none monitor read edit-tables",
        "PUBLISH,     none monitor read edit-tables publish"
    })
    void aRoleOpensItsOwnRoutesAndNoOthers(TokenRole role, String opens) {
        for (Permission permission : Permission.values()) {
            Answer answer = with(SECRETS.get(role), server.request("/needs/" + permission.label()));
            if (List.of(opens.split(" ")).contains(permission.label())) {
                assertThat(answer.text()).isEqualTo(role.label() + "-desk");
            } else {
                assertThat(answer.problem(403)).contains("needs the role " + permission.label());
            }
        }
    }

    @Test
    void withoutATokenOnlyHealthAnswers() {
        Answer refused = server.get(EVALUATIONS);

        assertThat(refused.problem(401)).contains("Authorization: Bearer");
        assertThat(refused.header("WWW-Authenticate")).startsWith("Bearer");
        assertThat(with("bw_guess", server.request(EVALUATIONS)).problem(401))
                .contains("not a token in use")
                .doesNotContain("guess");
        assertThat(server.get("/health").status()).isEqualTo(200);
    }

    @Test
    void aRouteThatStatesNoRoleIsClosedToAll() {
        assertThat(with(SECRETS.get(TokenRole.PUBLISH), server.request("/forgotten"))
                        .problem(403))
                .contains("nobody may use it");
    }

    @Test
    void aFileIsRecordedUnderTheNameOfItsToken() {
        HttpRequest.Builder post = server.request(EVALUATIONS)
                .POST(BodyPublishers.ofByteArray(EdiFile.of(invoice(1)).bytes()));

        assertThat(with(SECRETS.get(TokenRole.READ), post).status()).isEqualTo(403);
        Answer recorded = with(SECRETS.get(TokenRole.SUBMIT), post);

        assertThat(recorded.status()).isEqualTo(201);
        assertThat(with(SECRETS.get(TokenRole.READ), server.request(recorded.header("Location")))
                        .json()
                        .get("author")
                        .asText())
                .isEqualTo("submit-desk");
    }

    @Test
    void anAuthorThatIsGivenCannotHideTheToken() {
        String table = with(SECRETS.get(TokenRole.READ), server.request("/api/v1/tables/utilities"))
                .text();
        HttpRequest.Builder publish = server.request("/api/v1/tables/publish?author=controller")
                .header("Content-Type", "application/json")
                .POST(BodyPublishers.ofString(table.replaceFirst("\"resubmit\"", "\"hold\"")));

        assertThat(with(SECRETS.get(TokenRole.EDIT_TABLES), publish).status()).isEqualTo(403);
        assertThat(with(SECRETS.get(TokenRole.PUBLISH), publish)
                        .json()
                        .get("author")
                        .asText())
                .isEqualTo("publish-desk (for controller)");
    }

    @Test
    void theFirstTokenClosesARunningServerAndRevokingTheLastDoesNotOpenIt(@TempDir Path data) {
        try (TestServer fresh = TestServer.in(data)) {
            assertThat(fresh.get(EVALUATIONS).status()).isEqualTo(200);

            String secret = issue(fresh, "only", TokenRole.READ);
            HttpRequest.Builder withToken = fresh.request(EVALUATIONS).header("Authorization", "Bearer " + secret);
            assertThat(fresh.get(EVALUATIONS).status()).isEqualTo(401);
            assertThat(fresh.send(withToken).status()).isEqualTo(200);

            fresh.services().tokens().revoke("only", "operator");
            assertThat(fresh.send(withToken).status()).isEqualTo(401);
        }
        try (TestServer restarted = TestServer.in(data)) {
            assertThat(restarted.get(EVALUATIONS).status()).isEqualTo(401);
        }
    }

    static String issue(TestServer server, String name, TokenRole role) {
        return server.services().tokens().issue(name, List.of(role), "operator");
    }

    private static Answer with(String secret, HttpRequest.Builder request) {
        return server.send(request.setHeader("Authorization", "Bearer " + secret));
    }
}
