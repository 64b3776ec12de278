package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;

import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.stream.Stream;
import org.billwright.kit.EdiFile;
import org.billwright.limits.Limit;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.auth.Permission;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Requests are held by latches, so that nothing here depends on how fast the machine is. */
@Timeout(120)
class OverloadTest {
    private static final String EVALUATIONS = "/api/v1/evaluations";

    @TempDir
    Path data;

    private final Semaphore entered = new Semaphore(0);
    private final Semaphore released = new Semaphore(0);
    private final ExecutorService clients = Executors.newCachedThreadPool();

    @AfterEach
    void endTheClients() {
        clients.shutdownNow();
    }

    @Test
    void whileFilesFillTheirPlacesOnlyAnotherFileIsTurnedAway() throws Exception {
        try (TestServer server = serverWith(Limit.REQUESTS, "2")) {
            byte[] file = EdiFile.of(invoice(1)).bytes();
            Future<?> large = clients.submit(() -> server.services().ledger().record(recording -> hold()));
            entered.acquire();
            List<Future<Answer>> waiting = Stream.of(2, 3)
                    .map(account -> clients.submit(() -> server.post(
                            EVALUATIONS, EdiFile.of(invoice(account)).bytes())))
                    .toList();
            server.awaitMetric("billwright_requests_active{kind=\"post\"} 2.0");

            Answer refused = server.post(EVALUATIONS, file);

            assertThat(refused.problem(429)).contains("nothing was done");
            assertThat(refused.header("Retry-After")).isEqualTo("10");
            assertThat(server.get("/health").status()).isEqualTo(200);
            assertThat(server.get(EVALUATIONS).json().get("total").asInt()).isZero();
            assertThat(server.post(EVALUATIONS + "?dryRun=true", file)
                            .json()
                            .at("/counts/accepted")
                            .asInt())
                    .isEqualTo(1);

            released.release();
            large.get();
            for (Future<Answer> answer : waiting) {
                assertThat(answer.get().status()).isEqualTo(201);
            }
            assertThat(server.post(EVALUATIONS, file).status()).isEqualTo(201);
        }
    }

    @Test
    void healthAnswersWhenEveryPlaceForAReadIsTaken() throws Exception {
        try (TestServer server = serverWith(Limit.REQUESTS, "1")) {
            Future<Answer> slow = clients.submit(() -> server.get("/slow"));
            entered.acquire();

            assertThat(server.get(EVALUATIONS).status()).isEqualTo(429);
            assertThat(server.get("/health").status()).isEqualTo(200);

            released.release();
            assertThat(slow.get().status()).isEqualTo(200);
        }
    }

    @Test
    void aRequestThatFailsGivesItsPlaceBack() {
        try (TestServer server = serverWith(Limit.REQUESTS, "1")) {
            assertThat(server.get("/memory").status()).isEqualTo(503);
            assertThat(server.get(EVALUATIONS + "/nothing").status()).isEqualTo(404);
            assertThat(server.get(EVALUATIONS).status()).isEqualTo(200);
        }
    }

    @Test
    void aFileThatWaitsTooLongForTheLedgerIsToldToComeBack() throws Exception {
        try (TestServer server = serverWith(Limit.REQUESTS, "1");
                Limit.Change impatient = Limit.WAIT_SECONDS.set("0")) {
            Future<?> large = clients.submit(() -> server.services().ledger().record(recording -> hold()));
            entered.acquire();

            Answer refused = server.post(EVALUATIONS, EdiFile.of(invoice(1)).bytes());

            released.release();
            large.get();
            assertThat(refused.problem(503)).contains("nothing was recorded");
            assertThat(refused.header("Retry-After")).isEqualTo("10");
        }
    }

    @Test
    void aSilentClientIsDroppedButSlowWorkIsNot() throws Exception {
        try (TestServer server = serverWith(Limit.IDLE_SECONDS, "1")) {
            Future<Answer> slow = clients.submit(() -> server.get("/slow"));
            entered.acquire();
            try (Socket silent = server.connect()) {
                silent.getOutputStream()
                        .write(("POST " + EVALUATIONS
                                        + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: 99\r\n\r\nISA*")
                                .getBytes(UTF_8));

                assertThat(new String(silent.getInputStream().readAllBytes(), UTF_8))
                        .startsWith("HTTP/1.1 400")
                        .contains("broke off");
            }
            released.release();
            assertThat(slow.get().text()).isEqualTo("done");
        }
    }

    private TestServer serverWith(Limit limit, String value) {
        try (Limit.Change atTheStart = limit.set(value)) {
            return TestServer.in(data, app -> routes -> {
                routes.get("/slow", ctx -> ctx.result(hold()), Permission.READ);
                routes.get(
                        "/memory",
                        ctx -> {
                            throw new OutOfMemoryError();
                        },
                        Permission.READ);
            });
        }
    }

    private String hold() {
        entered.release();
        released.acquireUninterruptibly();
        return "done";
    }
}
