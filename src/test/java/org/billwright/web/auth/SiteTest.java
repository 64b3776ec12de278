package org.billwright.web.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.Server;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {

    @AutoClose
    private static TestServer server;

    @AutoClose
    private static TestServer proxied;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data.resolve("open"));
        Application tokensRequired = TestServer.services(data.resolve("guarded"));
        tokensRequired.tokens().issue("billing-desk", List.of(TokenRole.READ), "operator");
        proxied = new TestServer(tokensRequired, List.of(), "https://Billwright.example:443/");
    }

    @ParameterizedTest
    @CsvSource({
        "localhost:8080,            Accept: */*,                    200",
        "127.0.0.1,                 Accept: */*,                    200",
        "[::1]:8080,                Accept: */*,                    200",
        "localhost:8080,            Origin: http://localhost:8080,  200",
        "localhost:8080,            Sec-Fetch-Site: same-origin,    200",
        "other.example,             Accept: */*,                    403",
        "localhost.other.example,   Accept: */*,                    403",
        "127.0.0.1.other.example,   Accept: */*,                    403",
        "localhost:8080,            Origin: https://other.example,  403",
        "localhost:8080,            Origin: http://localhost:3000,  403",
        "localhost:8080,            X-Forwarded-For: 192.0.2.7,     403",
        "192.0.2.7,                 Accept: */*,                    403",
        "localhost:8080,            Origin: null,                   403",
        "localhost:8080,            Sec-Fetch-Site: cross-site,     403"
    })
    void onlyItsOwnSiteMayUseIt(String host, String header, int status) throws IOException {
        assertThat(server.raw("GET /health HTTP/1.1", "Host: " + host, header)).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @CsvSource({
        "billwright.example,      Origin: https://billwright.example, 200",
        "BILLWRIGHT.example:443,  Accept: */*,                        200",
        "127.0.0.1:8080,          Origin: https://billwright.example, 200",
        "192.0.2.7:8080,          Accept: */*,                        200",
        "billwright.example,      X-Forwarded-For: 192.0.2.7,         200",
        "billwright.example,      Origin: http://billwright.example,  403",
        "billwright.example,      Origin: https://other.example,      403",
        "other.example,           Accept: */*,                        403",
        "example,                 Accept: */*,                        403"
    })
    void behindAProxyItAnswersToItsPublicName(String host, String header, int status) throws IOException {
        assertThat(proxied.raw("GET /health HTTP/1.1", "Host: " + host, header)).startsWith("HTTP/1.1 " + status);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.7", "billwright.example", "127.0.0.1.other.example", ""})
    void anAddressThatOthersCanReachIsRefusedWithoutAToken(String host) {
        assertThatThrownBy(() -> new AuthFilter(
                        new Site(host, 0, List.of()), server.services().tokens(), TestServer.CLOCK))
                .hasMessageContaining("without credentials");
    }

    @Test
    void aLinkFromElsewhereMayBeFollowed() throws IOException {
        assertThat(server.raw(
                        "GET /health HTTP/1.1",
                        "Host: localhost",
                        "Sec-Fetch-Site: cross-site",
                        "Sec-Fetch-Dest: document"))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void anotherSitesPostRecordsNothing() {
        TestServer.Answer answer = server.send(server.request("/api/v1/evaluations")
                .header("Origin", "https://other.example")
                .POST(HttpRequest.BodyPublishers.ofString("ISA")));

        assertThat(answer.problem(403)).contains("another site");
        assertThat(server.get("/api/v1/evaluations").json().get("total").asInt())
                .isZero();
    }

    @Test
    void aPortInUseIsRefusedByNumber() {
        int port = server.address().getPort();

        assertThatThrownBy(() -> Server.start(server.services(), new Site("127.0.0.1", port, List.of())))
                .isInstanceOf(BillwrightException.class)
                .hasMessageContaining("Port " + port);
    }
}
