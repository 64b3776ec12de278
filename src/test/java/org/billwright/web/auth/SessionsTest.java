package org.billwright.web.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.javalin.config.RoutesConfig;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.Routes;
import org.billwright.web.TestServer;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.TestServer.Part;
import org.billwright.web.request.Uploads;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mechanism, under the plainest pages that could use it. */
class SessionsTest {
    private record Pages(Application services) implements Routes {
        @Override
        public void addTo(RoutesConfig routes) {
            Sessions sessions = new Sessions(services.tokens(), services.clock());
            routes.post(
                    "/plain/in", ctx -> ctx.status(sessions.signIn(ctx, ctx.body()) ? 204 : 401), Permission.ANYONE);
            routes.post("/plain/out", sessions::signOut, Permission.ANYONE);
            routes.get("/plain/form", ctx -> ctx.result(Caller.of(ctx).csrfToken()), Permission.READ);
            routes.post("/plain/form", ctx -> ctx.result(Caller.of(ctx).name()), Permission.SUBMIT);
            routes.post(
                    "/plain/upload",
                    ctx -> {
                        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit())) {
                            ctx.result(Files.readAllBytes(uploads.only().file()));
                        }
                    },
                    Permission.SUBMIT);
        }
    }

    @TempDir
    static Path data;

    @AutoClose
    private static TestServer server;

    private static String secret;

    @BeforeAll
    static void start() {
        server = TestServer.in(data, Pages::new);
        secret = AccessTest.issue(server, "billing-desk", TokenRole.SUBMIT);
    }

    @Test
    void aBrowserIsSentToSignInAndThenBack() {
        Answer answer = server.send(server.request("/plain/form?a=b").header("Accept", "text/html"));

        assertThat(answer.status()).isEqualTo(303);
        assertThat(answer.header("Location")).isEqualTo("/sign-in?next=%2Fplain%2Fform%3Fa%3Db");
        assertThat(Sessions.next("/plain/form?a=b")).isEqualTo("/plain/form?a=b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "//other.example",
                "/\\other.example",
                "https://other.example",
                "/\t/other.example",
                "/a\r\nX: y",
                ""
            })
    void signingInNeverLeadsToAnotherSite(String next) {
        assertThat(Sessions.next(next)).isEqualTo("/");
    }

    @Test
    void theCookieIsHiddenFromScriptsAndIsNotTheToken() {
        String header = server.post("/plain/in", secret.getBytes(UTF_8)).header("Set-Cookie");

        assertThat(header).contains("HttpOnly", "SameSite=Lax").doesNotContain("Secure", secret.substring(3));
        String key = header.substring(header.indexOf('=') + 1, header.indexOf('.'));
        assertThat(server.send(server.request("/plain/form").header("Authorization", "Bearer " + key))
                        .status())
                .isEqualTo(401);
        assertThat(server.post("/plain/in", "bw_guess".getBytes(UTF_8)).header("Set-Cookie"))
                .isNull();
    }

    @Test
    void behindTlsTheCookieIsSecure() {
        Application app = TestServer.services(data);
        try (TestServer proxied = new TestServer(app, List.of(new Pages(app)), "https://billwright.example")) {
            assertThat(proxied.post("/plain/in", secret.getBytes(UTF_8)).header("Set-Cookie"))
                    .contains("Secure");
        }
    }

    @Test
    void aChangeNeedsTheCsrfTokenOfItsOwnSession() {
        String cookie = signIn(secret);
        String csrf = page(server, cookie).text();

        assertThat(postForm(cookie, "csrf=" + csrf).text()).isEqualTo("billing-desk");
        assertThat(server.send(post("/plain/form", cookie).header("X-CSRF-Token", csrf))
                        .status())
                .isEqualTo(200);
        assertThat(postForm(cookie, "").problem(403)).contains("Reload the page");
        assertThat(postForm(cookie, "csrf=" + page(server, signIn(secret)).text())
                        .status())
                .isEqualTo(403);
        assertThat(server.send(post("/api/v1/evaluations", cookie)).status()).isEqualTo(403);
        assertThat(server.send(post("/plain/out", cookie)).status()).isEqualTo(403);
    }

    @Test
    void anUploadIsCheckedByItsFirstPartAndStillArrivesWhole() {
        String cookie = signIn(secret);
        Part csrf = new Part("csrf", null, page(server, cookie).bytes());
        Part file = Part.file("a.x12", "ISA*".repeat(1000).getBytes(UTF_8));

        assertThat(server.send(server.form("/plain/upload", csrf, file).header("Cookie", cookie))
                        .bytes())
                .isEqualTo(file.content());
        assertThat(server.send(server.form("/plain/upload", file).header("Cookie", cookie))
                        .status())
                .isEqualTo(403);
    }

    @Test
    void aServerWithoutTokensStillChecksItsForms(@TempDir Path empty) {
        try (TestServer open = TestServer.in(empty, Pages::new)) {
            HttpRequest.Builder post = open.request("/plain/form").POST(BodyPublishers.noBody());

            assertThat(open.send(post).status()).isEqualTo(403);
            assertThat(open.send(post.header(
                                    "X-CSRF-Token", open.get("/plain/form").text()))
                            .text())
                    .isEqualTo("local");
        }
    }

    @Test
    void signingOutEndsThatSessionAlone() {
        String cookie = signIn(secret);
        String other = signIn(secret);

        Answer out = server.send(post("/plain/out", cookie)
                .header("X-CSRF-Token", page(server, cookie).text()));

        assertThat(out.header("Set-Cookie")).startsWith("billwright-session=;");
        assertThat(page(server, cookie).status()).isEqualTo(401);
        assertThat(page(server, other).status()).isEqualTo(200);
    }

    @Test
    void revokingATokenEndsItsSessions() {
        String cookie = signIn(AccessTest.issue(server, "leaver", TokenRole.READ));
        assertThat(page(server, cookie).status()).isEqualTo(200);

        server.services().tokens().revoke("leaver", "operator");

        assertThat(page(server, cookie).status()).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"PT11H59M59S, 200", "PT12H, 401"})
    void aSessionHoldsOnEveryServerOfTheLedgerForTwelveHours(Duration later, int status) {
        String cookie = signIn(secret);
        Application app = TestServer.services(Ledger.open(data), Clock.offset(TestServer.CLOCK, later));
        try (TestServer second = new TestServer(app, List.of(new Pages(app)))) {
            assertThat(page(second, cookie).status()).isEqualTo(status);
            assertThat(page(second, cookie.replaceFirst("\\.\\d{10}\\.", ".9999999999."))
                            .status())
                    .isEqualTo(401);
        }
    }

    private static String signIn(String token) {
        String header = server.post("/plain/in", token.getBytes(UTF_8)).header("Set-Cookie");
        return header.substring(0, header.indexOf(';'));
    }

    private static Answer page(TestServer on, String cookie) {
        return on.send(on.request("/plain/form").header("Cookie", cookie));
    }

    private static Answer postForm(String cookie, String fields) {
        return server.send(post("/plain/form", cookie)
                .header("Content-Type", "application/x-www-form-urlencoded")
                .POST(BodyPublishers.ofString(fields)));
    }

    private static HttpRequest.Builder post(String path, String cookie) {
        return server.request(path).header("Cookie", cookie).POST(BodyPublishers.noBody());
    }
}
