package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.javalin.http.HttpStatus;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.Json;
import org.billwright.publishing.Difference;
import org.billwright.publishing.StaleDraftException;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.TableProblem;
import org.jspecify.annotations.Nullable;

/**
 * An RFC 9457 problem document.
 *
 * @param problems for tables that cannot be used, each fault with its cell
 * @param difference for a stale draft, what has been published since it was made
 */
public record Problem(
        String type,
        String title,
        int status,
        String detail,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<TableProblem> problems,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Difference difference) {
    static final String MEDIA_TYPE = "application/problem+json";

    static Problem of(int status, String detail) {
        return of(status, detail, List.of(), null);
    }

    static Problem of(BillwrightException failure) {
        HttpStatus status = switch (failure.reason()) {
            case INVALID -> HttpStatus.BAD_REQUEST;
            case NOT_FOUND -> HttpStatus.NOT_FOUND;
            case CONFLICT -> HttpStatus.CONFLICT;
            case TOO_LARGE -> HttpStatus.CONTENT_TOO_LARGE;
            case UNAVAILABLE -> HttpStatus.SERVICE_UNAVAILABLE;
        };
        return of(
                status.getCode(),
                Objects.toString(failure.getMessage()),
                failure instanceof InvalidTablesException invalid ? invalid.problems() : List.of(),
                failure instanceof StaleDraftException stale ? stale.since() : null);
    }

    byte[] bytes() {
        StringWriter text = new StringWriter();
        Json.print(this, text);
        return text.toString().getBytes(UTF_8);
    }

    private static Problem of(int status, String detail, List<TableProblem> problems, @Nullable Difference difference) {
        return new Problem(
                "about:blank", HttpStatus.forStatus(status).getMessage(), status, detail, problems, difference);
    }
}
