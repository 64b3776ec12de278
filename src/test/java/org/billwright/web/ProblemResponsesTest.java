package org.billwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Outcome;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemResponsesTest {
    record Sample(Outcome outcome, LocalDate day, Instant at, BigDecimal amount) {}

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data, app -> routes -> {
            routes.get(
                    "/sample",
                    ctx -> ctx.json(new Sample(
                            Outcome.NOT_CHECKED, LocalDate.of(2026, 2, 3), Instant.EPOCH, new BigDecimal("1E+3"))),
                    Permission.READ);
            routes.get(
                    "/refuse",
                    ctx -> {
                        throw new BillwrightException(
                                BillwrightException.Reason.valueOf(
                                        Query.of(ctx, List.of(), "reason").required("reason")),
                                "No.");
                    },
                    Permission.READ);
            routes.get(
                    "/fault",
                    ctx -> {
                        throw new IllegalStateException("account 0012345678");
                    },
                    Permission.READ);
            routes.get(
                    "/memory",
                    ctx -> {
                        throw new OutOfMemoryError();
                    },
                    Permission.READ);
            routes.get(
                    "/half",
                    ctx -> {
                        Responses.download(ctx, "half.x12", "text/plain").write(new byte[1 << 20]);
                        throw BillwrightException.conflict("The rest is gone.");
                    },
                    Permission.READ);
            routes.post("/files", ctx -> ctx.status(204), Permission.ANYONE);
        });
    }

    @Test
    void jsonHasLabelsIsoDatesAndPlainDecimals() {
        assertThat(server.get("/sample").text()).isEqualToIgnoringWhitespace("""
                {"outcome": "not-checked", "day": "2026-02-03", "at": "1970-01-01T00:00:00Z", "amount": 1000}""");
    }

    @ParameterizedTest
    @CsvSource({"INVALID,400", "NOT_FOUND,404", "CONFLICT,409", "TOO_LARGE,413", "UNAVAILABLE,503"})
    void anErrorIsAProblemDocument(String reason, int status) {
        TestServer.Answer answer = server.get("/refuse?reason=" + reason);

        assertThat(answer.problem(status)).isEqualTo("No.");
        assertThat(answer.header("Retry-After") != null).isEqualTo(status == 503);
    }

    @Test
    void aFaultOfOursShowsNothingOfItsMessage() {
        assertThat(server.get("/fault").problem(500)).doesNotContain("0012345678", "Exception");
    }

    @Test
    void runningOutOfMemoryIsAProblemToo() {
        assertThat(server.get("/memory").problem(503)).contains("out of memory");
    }

    @Test
    void aFailureInMidAnswerBreaksTheConnection() {
        assertThatThrownBy(() -> server.get("/half")).isInstanceOf(UncheckedIOException.class);
    }

    @Test
    void anUnknownPathOrMethodIsAProblem() {
        assertThat(server.get("/evaluations").problem(404)).contains("/api/v1");
        assertThat(server.get("/files").problem(405)).isEqualTo("This address takes POST, not GET.");
        assertThat(server.get("/" + "long".repeat(5000)).problem(414)).contains("could not be taken");
    }
}
