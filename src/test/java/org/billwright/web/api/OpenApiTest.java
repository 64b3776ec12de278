package org.billwright.web.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.Javalin;
import io.javalin.router.Endpoint;
import io.javalin.security.Roles;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.billwright.web.ApiClient;
import org.billwright.web.Routes;
import org.billwright.web.SampleLedger;
import org.billwright.web.SampleReadings;
import org.billwright.web.TestServer;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.Console;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The description is held to what the server does: its routes, their roles, their parameters and their answers. */
class OpenApiTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private record Described(String method, String path, JsonNode json) {
        String name() {
            return method + " " + path;
        }

        String role() {
            return json.at("/security/0/token/0").asText("none");
        }

        boolean serves(ApiClient.Call call) {
            return method.equals(call.method())
                    && call.path().matches(PLACEHOLDER.matcher(path).replaceAll("[^/?]+") + "(\\?.*)?");
        }

        Stream<String> parameters(String in) {
            return json.path("parameters")
                    .valueStream()
                    .filter(parameter -> parameter.get("in").asText().equals(in))
                    .map(parameter -> parameter.get("name").asText());
        }
    }

    @AutoClose
    private static TestServer server;

    private static ApiClient client;
    private static JsonNode document;
    private static List<Described> described;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
        client = SampleLedger.fill(server);
        document = client.fetch("/openapi.json").json();
        described = document.get("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(method -> new Described(
                                method.getKey().toUpperCase(Locale.ROOT), path.getKey(), method.getValue())))
                .toList();
    }

    @Test
    void itHasExactlyTheRoutesOfTheServerEachWithItsRole() {
        List<Routes> features = List.of(new Api(server.services()));

        assertThat(described)
                .extracting(one -> one.name() + " " + one.role())
                .containsExactlyInAnyOrderElementsOf(
                        endpoints(features).map(OpenApiTest::withRole).toList());
        assertThat(endpoints(List.of(new Console(server.services())))).noneMatch(page -> page.path.startsWith("/api/"));
        assertThat(described).extracting(one -> one.json().get("operationId")).doesNotHaveDuplicates();
    }

    @Test
    void itNamesExactlyTheParametersThatEachRouteTakes() {
        for (Described one : described) {
            assertThat(one.parameters("path"))
                    .as(one.name())
                    .containsExactlyInAnyOrderElementsOf(PLACEHOLDER
                            .matcher(one.path())
                            .results()
                            .map(name -> name.group(1))
                            .toList());
            if (one.path().startsWith(Routes.API)) {
                Stream<String> members = one.json()
                        .at("/requestBody/content/application~1json/schema/properties")
                        .propertyStream()
                        .map(member -> member.getKey());
                assertThat(Stream.concat(one.parameters("query"), members))
                        .as(one.name())
                        .containsExactlyInAnyOrderElementsOf(takenBy(one));
            }
        }
    }

    @Test
    void everyRouteAnswersAsItSays() {
        SampleReadings.records(client);
        SampleReadings.findings(client);
        List.of("/health", "/metrics", "/api/v1/tables/export").forEach(client::fetch);
        Set<String> faults = new TreeSet<>();
        Set<Described> untried = new HashSet<>(described);

        for (ApiClient.Call call : client.calls()) {
            Described one = described.stream()
                    .filter(each -> each.serves(call))
                    .min(Comparator.comparing(Described::path))
                    .orElseThrow();
            untried.remove(one);
            faults.addAll(faults(one.json().at("/responses/" + call.answer().status()), call.answer(), one.name()));
        }

        assertThat(faults).isEmpty();
        assertThat(untried)
                .extracting(Described::name)
                .as("routes that no sample calls")
                .isEmpty();
    }

    @Test
    void anErrorIsAsItSays() {
        TestServer.Answer refused = server.get("/api/v1/evaluations");

        assertThat(refused.status()).isEqualTo(401);
        assertThat(faults(document.at("/components/responses/Problem"), refused, "401"))
                .isEmpty();
    }

    @Test
    void theManualListsEveryRoute() throws IOException {
        String manual = Files.readString(Path.of("docs/reference/api.md"));

        assertThat(Pattern.compile("(?m)^\\| `((?:GET|POST|PUT) [^`]+)` \\| ([a-z-]+) \\|")
                        .matcher(manual)
                        .results()
                        .map(row -> row.group(1) + " " + row.group(2)))
                .containsExactlyInAnyOrderElementsOf(described.stream()
                        .map(one -> one.name().replace(Routes.API, "") + " " + one.role())
                        .toList());
    }

    private static List<String> faults(JsonNode response, TestServer.Answer answer, String place) {
        String mediaType = answer.header("Content-Type").replaceFirst(";.*", "");
        JsonNode content = response.path("content").path(mediaType);
        if (content.isMissingNode()) {
            return List.of(place + " answered " + answer.status() + " with " + mediaType);
        }
        return mediaType.endsWith("json")
                ? new SchemaCheck(document).faults(content.get("schema"), answer.json(), place + ": ")
                : List.of();
    }

    /** A route lists what it takes when it is given something else. */
    private static List<String> takenBy(Described one) {
        String path = PLACEHOLDER.matcher(one.path()).replaceAll("1");
        String refusal = server.send(server.request(path + "?unheardOf=1")
                        .header("Authorization", "Bearer " + client.token())
                        .method(one.method(), BodyPublishers.noBody()))
                .problem(400);
        return refusal.endsWith("There are none to choose from.")
                ? List.of()
                : List.of(refusal.replaceFirst(".*Use one of: (.*)\\.", "$1").split(", "));
    }

    private static Stream<Endpoint> endpoints(List<Routes> features) {
        return Javalin.create(config -> features.forEach(feature -> feature.addTo(config.routes)))
                .unsafe
                .internalRouter
                .allHttpHandlers()
                .stream()
                .map(parsed -> parsed.endpoint)
                .filter(endpoint -> endpoint.method.isHttpMethod());
    }

    private static String withRole(Endpoint endpoint) {
        Permission permission = (Permission)
                endpoint.metadata(Roles.class).getRoles().iterator().next();
        return endpoint.method.name() + " " + endpoint.path + " " + permission.label();
    }
}
