package org.billwright.web.api;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** Holds JSON to a schema of an OpenAPI document. It is stricter than the standard: an undescribed member is a fault. */
record SchemaCheck(JsonNode document) {

    List<String> faults(JsonNode schema, JsonNode value, String place) {
        if (schema.has("$ref")) {
            JsonNode named = document.requiredAt(schema.get("$ref").asText().substring(1));
            return faults(named, value, place);
        }
        if (schema.has("anyOf")) {
            return faults(schema.get("anyOf").get(value.isNull() ? 1 : 0), value, place);
        }
        if (schema.has("oneOf")) {
            List<List<String>> each = schema.get("oneOf")
                    .valueStream()
                    .map(choice -> faults(choice, value, place))
                    .toList();
            return each.stream().filter(List::isEmpty).count() == 1
                    ? List.of()
                    : List.of(place + " does not fit exactly one schema: " + each);
        }
        if (!schema.has("type")) {
            return List.of();
        }
        if (!isOf(schema.get("type").asText(), value)
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(place + " is " + value + ", which is not " + schema);
        }
        List<String> faults = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> faults.addAll(faults(schema.get("items"), item, place + "[]")));
        }
        value.forEachEntry((name, member) -> faults.addAll(
                schema.path("properties").has(name)
                        ? faults(schema.get("properties").get(name), member, place + "." + name)
                        : List.of(place + "." + name + " is not described")));
        schema.path("required")
                .valueStream()
                .filter(name -> !value.has(name.asText()))
                .forEach(name -> faults.add(place + " lacks " + name));
        return faults;
    }

    private static boolean isOf(String type, JsonNode value) {
        return switch (type) {
            case "object" -> value.isObject();
            case "array" -> value.isArray();
            case "string" -> value.isTextual();
            case "integer" -> value.isIntegralNumber();
            case "number" -> value.isNumber();
            case "boolean" -> value.isBoolean();
            default -> value.isNull();
        };
    }
}
