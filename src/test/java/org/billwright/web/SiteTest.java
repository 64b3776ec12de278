package org.billwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import org.billwright.facts.Refusal;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SiteTest {
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @AfterAll
    static void stop() {
        server.close();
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
        "localhost:8080,            Origin: null,                   403",
        "localhost:8080,            Sec-Fetch-Site: cross-site,     403"
    })
    void onlyItsOwnSiteMayUseIt(String host, String header, int status) throws IOException {
        assertThat(server.raw("GET /health HTTP/1.1", "Host: " + host, header)).startsWith("HTTP/1.1 " + status);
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

        assertThatThrownBy(() -> Server.start(server.services(), "127.0.0.1", port))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("Port " + port);
    }
}
