package org.billwright.web;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.Refusal;

/** A utility's row as a JSON object in the request's body. */
final class PostedProfile {
    private static final int MOST_BYTES = 64 * 1024;
    private static final String SHAPE =
            "Send one JSON object whose names are columns of the utilities table, such as {\"test_plan\": \"pa\", \"bill_options\": [\"dual\"]}.";

    private PostedProfile() {}

    /** As {@code column=value} pairs. Null and the empty list make a cell unknown. */
    static List<String> cells(Context ctx) throws IOException {
        byte[] body = ctx.bodyInputStream().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            throw new Refusal(
                    Refusal.Reason.TOO_LARGE, "The profile is longer than " + MOST_BYTES + " bytes. " + SHAPE);
        }
        JsonNode profile;
        try {
            profile = Json.MAPPER.readTree(body);
        } catch (JsonProcessingException e) {
            throw new Refusal(Refusal.Reason.INVALID, "The body is not valid JSON. " + SHAPE, e);
        }
        if (!profile.isObject()) {
            throw Refusal.invalid("The body is not a JSON object. " + SHAPE);
        }
        return profile.properties().stream()
                .map(cell -> cell.getKey() + "=" + text(cell.getKey(), cell.getValue()))
                .toList();
    }

    private static String text(String column, JsonNode value) {
        if (value.isObject()) {
            throw Refusal.invalid("The value of " + column + " is an object. " + SHAPE);
        }
        return value.isArray()
                ? value.valueStream().map(item -> text(column, item)).collect(Collectors.joining(","))
                : value.isNull() ? "" : value.asText();
    }
}
