package org.billwright.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** What an OpenAPI document offers a client and what it demands of one, as lines that can be compared. */
final class OpenApiContract {
    private final JsonNode document;
    private final Set<String> offers = new TreeSet<>();
    private final Set<String> demands = new TreeSet<>();

    private OpenApiContract(JsonNode document) {
        this.document = document;
        document.get("paths")
                .forEachEntry((path, methods) ->
                        methods.forEachEntry((method, operation) -> addOperation(method + " " + path, operation)));
        document.at("/components/schemas").forEachEntry((name, schema) -> addSchema("schema " + name, schema));
    }

    /** Lists the changes that would break a client written against the earlier document. */
    static List<String> breakingChanges(JsonNode earlierDocument, JsonNode laterDocument) {
        OpenApiContract earlier = new OpenApiContract(earlierDocument);
        OpenApiContract later = new OpenApiContract(laterDocument);
        List<String> changes = new ArrayList<>();
        earlier.offers.stream()
                .filter(offer -> !later.offers.contains(offer))
                .forEach(offer -> changes.add("missing: " + offer));
        later.demands.stream()
                .filter(demand -> !earlier.demands.contains(demand))
                .filter(demand -> earlier.offers.contains(demand.substring(0, demand.indexOf(','))))
                .forEach(demand -> changes.add("now required: " + demand));
        return changes;
    }

    private void addOperation(String route, JsonNode operation) {
        offers.add(route);
        offers.add(route + ", operationId " + operation.path("operationId").asText());
        for (JsonNode reference : operation.path("parameters")) {
            JsonNode parameter = resolve(reference);
            String place = "%s, %s parameter %s"
                    .formatted(
                            route,
                            parameter.get("in").asText(),
                            parameter.get("name").asText());
            addSchema(place, parameter.path("schema"));
            addDemandIfRequired(place, parameter);
        }
        JsonNode body = resolve(operation.path("requestBody"));
        addContent(route + ", body", body);
        addDemandIfRequired(route + ", body", body);
        operation.path("responses").forEachEntry((status, response) -> {
            offers.add(route + ", response " + status);
            addContent(route + ", response " + status, resolve(response));
        });
    }

    private void addDemandIfRequired(String place, JsonNode input) {
        if (input.path("required").asBoolean()) {
            demands.add(place);
        }
    }

    private void addContent(String place, JsonNode message) {
        message.path("content").forEachEntry((type, media) -> addSchema(place + " " + type, media.path("schema")));
    }

    private void addSchema(String place, JsonNode schema) {
        addSchema(place, schema, Set.of());
    }

    /** The enclosing references end the walk of a schema that contains itself. */
    private void addSchema(String place, JsonNode schema, Set<String> enclosing) {
        offers.add(place);
        if (schema.has("$ref")) {
            Set<String> references = new HashSet<>(enclosing);
            if (references.add(schema.get("$ref").asText())) {
                addSchema(place, resolve(schema), references);
            }
            return;
        }
        for (String keyword : List.of("type", "format", "enum")) {
            JsonNode values = schema.path(keyword);
            (values.isValueNode() ? List.of(values) : values)
                    .forEach(value -> offers.add(place + " " + keyword + " " + value.asText()));
        }
        for (String keyword : List.of("anyOf", "oneOf", "allOf")) {
            schema.path(keyword).forEach(part -> addSchema(place, part, enclosing));
        }
        schema.path("properties").forEachEntry((name, property) -> addSchema(place + " ." + name, property, enclosing));
        if (schema.has("items")) {
            addSchema(place + " []", schema.get("items"), enclosing);
        }
    }

    private JsonNode resolve(JsonNode node) {
        return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
    }
}
