package org.billwright.web.request;

import static org.billwright.web.request.Parameter.text;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.Json;

/** A small JSON object in a request's body. */
public final class JsonBody {
    private static final int MAX_BYTES = 64 * 1024;

    private static final String PROFILE_SHAPE =
            "Send one JSON object whose names are columns of the utilities table, such as {\"test_plan\": \"pa\", \"bill_options\": [\"dual\"]}.";

    private JsonBody() {}

    /** A missing node where the body is empty. {@code shape} is a sentence that says what to send instead. */
    static JsonNode object(Context ctx, String shape) throws IOException {
        byte[] body = ctx.bodyInputStream().readNBytes(MAX_BYTES + 1);
        if (body.length > MAX_BYTES) {
            throw BillwrightException.tooLarge("The body is longer than " + MAX_BYTES + " bytes. " + shape);
        }
        JsonNode object;
        try {
            object = Json.MAPPER.readTree(body);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            String place =
                    at == null ? "" : " It goes wrong at line " + at.getLineNr() + ", column " + at.getColumnNr() + ".";
            throw BillwrightException.invalid("The body is not valid JSON in UTF-8." + place + " " + shape, e);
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

    /** A utility's row, as {@code column=value} pairs. Null and the empty list make a cell unknown. */
    public static List<String> profileCells(Context ctx) throws IOException {
        JsonNode profile = object(ctx, PROFILE_SHAPE);
        if (!profile.isObject()) {
            throw BillwrightException.invalid("The body is not a JSON object. " + PROFILE_SHAPE);
        }
        return profile.properties().stream()
                .map(cell -> cell.getKey() + "=" + cellText(cell.getKey(), cell.getValue()))
                .toList();
    }

    private static String cellText(String column, JsonNode value) {
        if (value.isObject()) {
            throw BillwrightException.invalid("The value of " + column + " is an object. " + PROFILE_SHAPE);
        }
        return value.isArray()
                ? value.valueStream().map(item -> cellText(column, item)).collect(Collectors.joining(","))
                : value.isNull() ? "" : value.asText();
    }
}
