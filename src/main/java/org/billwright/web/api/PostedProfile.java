package org.billwright.web.api;

import static org.billwright.web.request.Parameter.text;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.BillwrightException;
import org.billwright.web.request.JsonBody;

/** A utility's row as a JSON object in the request's body. */
final class PostedProfile {
    private static final String SHAPE =
            "Send one JSON object whose names are columns of the utilities table, such as {\"test_plan\": \"pa\", \"bill_options\": [\"dual\"]}.";

    private PostedProfile() {}

    /** As {@code column=value} pairs. Null and the empty list make a cell unknown. */
    static List<String> cells(Context ctx) throws IOException {
        JsonNode profile = JsonBody.object(ctx, SHAPE);
        if (!profile.isObject()) {
            throw BillwrightException.invalid("The body is not a JSON object. " + SHAPE);
        }
        return profile.properties().stream()
                .map(cell -> cell.getKey() + "=" + text(cell.getKey(), cell.getValue()))
                .toList();
    }

    private static String text(String column, JsonNode value) {
        if (value.isObject()) {
            throw BillwrightException.invalid("The value of " + column + " is an object. " + SHAPE);
        }
        return value.isArray()
                ? value.valueStream().map(item -> text(column, item)).collect(Collectors.joining(","))
                : value.isNull() ? "" : value.asText();
    }
}
