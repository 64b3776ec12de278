package org.billwright.web.api.openapi;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.type.TypeFactory;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.billwright.output.json.Paging;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** One route of the API, built up a clause at a time. Both the server and the OpenAPI document are made from it. */
public final class Route {
    /** Answers a request whose parameters are all among those that the route declares. */
    public interface Action {
        void answer(Context ctx, Query query) throws IOException;
    }

    private static final String JSON = "application/json";

    private final HandlerType method;
    private final String path;
    private final Permission permission;
    private final String id;
    private final String summary;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Parameter> members = new ArrayList<>();
    private final List<String> downloads = new ArrayList<>();
    private final Map<Integer, String> statuses = new TreeMap<>();
    private @Nullable String upload;
    private @Nullable Type body;
    private @Nullable Type answer;
    private @Nullable Type otherAnswer;
    private @Nullable Handler handler;

    private Route(HandlerType method, String path, Permission permission, String id, String summary) {
        this.method = method;
        this.path = path;
        this.permission = permission;
        this.id = id;
        this.summary = summary;
    }

    /** The id names the method of a generated client, and so must never change. */
    public static Route get(String path, Permission permission, String id, String summary) {
        return new Route(HandlerType.GET, path, permission, id, summary);
    }

    public static Route post(String path, Permission permission, String id, String summary) {
        return new Route(HandlerType.POST, path, permission, id, summary);
    }

    public static Route put(String path, Permission permission, String id, String summary) {
        return new Route(HandlerType.PUT, path, permission, id, summary);
    }

    /** Those that the path names are in the path, and the others in the query. */
    public Route takes(Parameter... more) {
        return takes(List.of(more));
    }

    public Route takes(List<Parameter> more) {
        parameters.addAll(more);
        return this;
    }

    /** The members of a JSON object in the body. */
    public Route takesMembers(Parameter... more) {
        return takesMembers(List.of(more));
    }

    public Route takesMembers(List<Parameter> more) {
        members.addAll(more);
        return this;
    }

    public Route takesJson(Type type) {
        body = type;
        return this;
    }

    /** As the raw body or as a multipart form. */
    public Route takesFile(String description) {
        upload = description;
        return this;
    }

    public Route answers(Type type) {
        answer = type;
        return this;
    }

    /** It also takes the parameters that choose the page. */
    public Route answersPageOf(Class<?> item) {
        return takes(Parameter.OFFSET, Parameter.LIMIT)
                .answers(TypeFactory.defaultInstance().constructParametricType(Paging.Page.class, item));
    }

    /** For another kind of request, which the description must name. */
    public Route orAnswers(Type type) {
        otherAnswer = type;
        return this;
    }

    public Route gives(String... mediaTypes) {
        downloads.addAll(List.of(mediaTypes));
        return this;
    }

    /** An operation that names no status answers 200. */
    public Route status(int status, String when) {
        statuses.put(status, when);
        return this;
    }

    public Route by(Action action) {
        return ignoringQuery(ctx -> action.answer(
                ctx,
                members.isEmpty()
                        ? Query.of(
                                ctx,
                                parameters.stream()
                                        .filter(parameter -> !inPath(parameter))
                                        .toList())
                        : Query.withBody(ctx, members)));
    }

    /** For a route that monitors call, some of which add parameters of their own. */
    public Route ignoringQuery(Handler answering) {
        handler = answering;
        return this;
    }

    public void addTo(RoutesConfig routes) {
        routes.addHttpHandler(method, path, Objects.requireNonNull(handler, id + " has no action"), permission);
    }

    void writeTo(ObjectNode paths, String tag, Schemas schemas) {
        ObjectNode operation =
                paths.withObjectProperty(path).putObject(method.name().toLowerCase(Locale.ROOT));
        operation.putArray("tags").add(tag);
        operation.put("operationId", id).put("summary", summary);
        if (permission == Permission.ANYONE) {
            operation.put("description", "Needs no token.").putArray("security");
        } else {
            operation.put("description", "Needs the role `" + permission.label() + "`.");
            operation.putArray("security").addObject().putArray(OpenApi.TOKEN).add(permission.label());
        }
        for (Parameter parameter : parameters) {
            boolean inPath = inPath(parameter);
            operation
                    .withArrayProperty("parameters")
                    .addObject()
                    .put("name", parameter.name())
                    .put("in", inPath ? "path" : "query")
                    .put("description", parameter.description())
                    .put("required", inPath || parameter.mandatory())
                    .set("schema", schemas.of(parameter));
        }
        writeRequest(operation, schemas);
        writeResponses(operation.putObject("responses"), schemas);
    }

    private boolean inPath(Parameter parameter) {
        return path.contains("{" + parameter.name() + "}");
    }

    private void writeRequest(ObjectNode operation, Schemas schemas) {
        if (upload == null && body == null && members.isEmpty()) {
            return;
        }
        ObjectNode request = operation.putObject("requestBody").put("required", true);
        ObjectNode content = request.putObject("content");
        if (upload != null) {
            request.put("description", upload);
            binary(content.putObject("application/octet-stream").putObject("schema"));
            ObjectNode form = content.putObject("multipart/form-data").putObject("schema");
            binary(form.put("type", "object").putObject("properties").putObject("file"));
        }
        if (body != null) {
            content.putObject(JSON).set("schema", schemas.of(javaType(body)));
        }
        if (!members.isEmpty()) {
            request.put("description", "Any member may be given as a query parameter instead.");
            ObjectNode object = content.putObject(JSON).putObject("schema").put("type", "object");
            for (Parameter member : members) {
                object.withObjectProperty("properties")
                        .set(member.name(), schemas.of(member).put("description", member.description()));
                if (member.mandatory()) {
                    object.withArrayProperty("required").add(member.name());
                }
            }
        }
    }

    private void writeResponses(ObjectNode responses, Schemas schemas) {
        (statuses.isEmpty() ? Map.of(200, "OK") : statuses).forEach((status, when) -> {
            ObjectNode content = responses
                    .putObject(status.toString())
                    .put("description", when)
                    .putObject("content");
            if (answer != null) {
                content.putObject(JSON).set("schema", answerSchema(answer, schemas));
            }
            downloads.forEach(mediaType -> binary(content.putObject(mediaType).putObject("schema")));
        });
        responses.putObject("default").put("$ref", OpenApi.PROBLEM);
    }

    private ObjectNode answerSchema(Type usual, Schemas schemas) {
        ObjectNode schema = schemas.of(javaType(usual));
        if (otherAnswer == null) {
            return schema;
        }
        ObjectNode either = schema.objectNode();
        either.putArray("oneOf").add(schema).add(schemas.of(javaType(otherAnswer)));
        return either;
    }

    private static void binary(ObjectNode schema) {
        schema.put("type", "string").put("format", "binary");
    }

    private static JavaType javaType(Type type) {
        return TypeFactory.defaultInstance().constructType(type);
    }
}
