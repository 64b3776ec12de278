package org.billwright.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.released.OpenApiContract.breakingChanges;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReleasedOpenApiTest {
    private static final String TRANSACTIONS = "/paths/~1api~1v1~1evaluations~1{id}~1transactions";

    private static JsonNode released;

    @BeforeAll
    static void read() throws IOException {
        released = TestServer.parse(
                new String(ReleaseFixtures.gunzip(ReleaseFixtures.FOLDER.resolve("openapi.json.gz")), UTF_8));
    }

    @Test
    void nothingHasGoneMissingOrBecomeRequired(@TempDir Path data) {
        try (TestServer server = TestServer.in(data)) {
            assertThat(breakingChanges(released, server.get("/openapi.json").json()))
                    .isEmpty();
        }
    }

    /** An empty value removes the member. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            @ | | missing: get /api/v1/evaluations/{id}/transactions
            @/get | | missing: get /api/v1/evaluations/{id}/transactions
            @/get/parameters/1/name | "other" | query parameter verdict
            @/get/parameters/1/required | true | now required: get /api/v1/evaluations/{id}/transactions, query parameter verdict
            @/get/parameters/1/schema/enum | ["accepted"] | query parameter verdict enum held
            @/get/responses/200 | | response 200
            @/get/responses/200/content/application~1json | | response 200 application/json
            @/get/responses/200/content/application~1json/schema/$ref | "#/components/schemas/AccountListedPage" | .items [] .verdict
            /paths/~1api~1v1~1scenarios/post/requestBody/content | {} | post /api/v1/scenarios, body application/json
            /components/schemas/Attempt | | missing: schema Attempt
            /components/schemas/AccountListed/properties/test | | response 200 application/json .items [] .test
            /components/schemas/AccountListed/properties/test/type | "string" | schema AccountListed .test type boolean
            """)
    void theComparisonFindsABreakingChange(String pointer, String value, String expected) {
        JsonNode changed = released.deepCopy();
        JsonPointer place = JsonPointer.compile(pointer.replace("@", TRANSACTIONS));
        ObjectNode parent = (ObjectNode) changed.at(place.head());
        String member = place.last().getMatchingProperty();
        if (value == null) {
            parent.remove(member);
        } else {
            parent.set(member, TestServer.parse(value));
        }

        assertThat(breakingChanges(released, changed)).anyMatch(change -> change.endsWith(expected));
    }
}
