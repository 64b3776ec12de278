package org.billwright.web.api.openapi;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** An OpenAPI 3.1 document. */
public final class OpenApi {
    /** The routes under one heading. Of two that match a request, the first is taken. */
    public record Topic(String name, String description, List<Route> routes) {}

    static final String TOKEN = "token";
    static final String PROBLEM = "#/components/responses/Problem";

    private OpenApi() {}

    /** The problem is the record of every error. */
    public static ObjectNode document(List<Topic> topics, Class<?> problem, ObjectMapper mapper) {
        Schemas schemas = new Schemas(mapper);
        ObjectNode document = mapper.createObjectNode().put("openapi", "3.1.0");
        document.putObject("info")
                .put("title", "Billwright")
                .put("version", "1")
                .put(
                        "description",
                        "Validates the X12 files that utilities and energy suppliers exchange, and grades their certification."
                                + " An unknown parameter is refused. A later release may add members to any answer.");
        for (Topic topic : topics) {
            document.withArrayProperty("tags")
                    .addObject()
                    .put("name", topic.name())
                    .put("description", topic.description());
            topic.routes().forEach(route -> route.writeTo(document.withObjectProperty("paths"), topic.name(), schemas));
        }
        ObjectNode components = document.putObject("components");
        components
                .putObject("securitySchemes")
                .putObject(TOKEN)
                .put("type", "http")
                .put("scheme", "bearer")
                .put("description", "From `billwright tokens create`. A server that never had a token asks for none.");
        document.withObject(PROBLEM.substring(1))
                .put("description", "An RFC 9457 problem document. With 429 and 503 comes `Retry-After`.")
                .putObject("content")
                .putObject("application/problem+json")
                .set("schema", schemas.of(mapper.constructType(problem)));
        components.putObject("schemas").setAll(schemas.named());
        return document;
    }
}
