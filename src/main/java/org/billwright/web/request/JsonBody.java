package org.billwright.web.request;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.Json;

/** A small JSON object in a request's body. */
public final class JsonBody {
    private static final int MOST_BYTES = 64 * 1024;

    private JsonBody() {}

    /**
     * A missing node where the body is empty.
     *
     * @param shape a sentence that says what to send instead
     */
    public static JsonNode object(Context ctx, String shape) throws IOException {
        byte[] body = ctx.bodyInputStream().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw new BillwrightException(
                    BillwrightException.Reason.TOO_LARGE, "The body is longer than " + MOST_BYTES + " bytes. " + shape);
        }
        JsonNode object;
        try {
            object = Json.MAPPER.readTree(body);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place =
                    at == null ? "" : " It goes wrong at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".";
            throw new BillwrightException(
                    BillwrightException.Reason.INVALID,
                    "The body is not valid JSON in UTF-8." + place + " " + shape,
                    e);
        }
        if (!object.isObject() && !object.isMissingNode()) {
            throw BillwrightException.invalid("The body is not a JSON object. " + shape);
        }
        return object;
    }

    /** The texts that a query would give for this value. An object's members become {@code name=value}. */
    static Stream<String> texts(JsonNode value) {
        if (value.isObject()) {
            return value.propertyStream()
                    .map(member ->
                            member.getKey() + "=" + texts(member.getValue()).collect(Collectors.joining(",")));
        }
        return value.isArray()
                ? value.valueStream().flatMap(JsonBody::texts)
                : Stream.of(value.asText().strip()).filter(text -> !value.isNull() && !text.isEmpty());
    }
}
