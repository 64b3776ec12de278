package org.billwright.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.nio.file.Path;
import org.billwright.cli.SampleInvoices;
import org.billwright.kit.EdiFile;
import org.billwright.web.TestServer;
import org.billwright.web.TestServer.Answer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rosters, statements, exceptions and corrections over HTTP. It is 2 March 2026. */
class AccountRoutesTest {
    private static final String API = "/api/v1";

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void aRosterIsImportedWholeOrNotAtAll() {
        String accounts = API + "/utilities/example-pa/accounts";

        assertThat(server.post(accounts, "account\n0071\n1.2E+14\n".getBytes(UTF_8))
                        .text())
                .contains("A3", "digits are lost");
        assertThat(server.post(accounts + "?dryRun=true", "account\n0072\n".getBytes(UTF_8))
                        .status())
                .isEqualTo(200);
        assertThat(server.post(accounts, "account\n0073\n".getBytes(UTF_8)).status())
                .isEqualTo(201);

        assertThat(server.get(accounts).json().findValuesAsText("account")).containsExactly("0073");
        assertThat(server.get(accounts + "/0073")
                        .json()
                        .at("/suppliers/0/service/0/fromRoster")
                        .asBoolean())
                .isTrue();
        assertThat(server.get(accounts + "/0073?test=true").problem(404)).contains("production");
    }

    @Test
    void eachCorrectionShowsAtOnceInTheExceptionsAndTheStatement() {
        String file = server.post(
                        API + "/evaluations",
                        EdiFile.of(SampleInvoices.centOff(1)).bytes())
                .header("Location");
        JsonNode open = server.get(API + "/exceptions").json();
        assertThat(open.at("/items/0/exception").asText()).isEqualTo("reject-uncorrected");
        assertThat(open.at("/items/0/age").asInt()).isEqualTo(27);
        assertThat(file).endsWith("/" + open.at("/items/0/source/evaluation").asText());
        assertThat(server.get(API + "/exceptions?format=csv").text()).contains("0000000001", "104.01");
        assertThat(server.get(API + "/exceptions?asOf=2026-02-09").json().get("items"))
                .isEmpty();

        assertThat(post(file + "/transactions/1/accept?author=billing").problem(400))
                .contains("reason");
        assertThat(post(file + "/transactions/1/release?author=billing&reason=x")
                        .problem(409))
                .contains("not held");
        assertThat(post(file + "/transactions/2/accept?author=billing&reason=x").problem(404))
                .contains("has 1");
        assertThat(post(file + "/transactions/1/accept?author=billing&reason=Rounding")
                        .status())
                .isEqualTo(201);
        assertThat(server.get(API + "/exceptions").json().get("items")).isEmpty();
        assertThat(balance()).isEqualByComparingTo("104.01");

        Answer reject = post(file + "/transactions/1/reject?author=billing&reason=Wrong&code=SUM");
        assertThat(server.get(reject.header("Location") + "/reply").text()).contains("TED*848*SUM");
        assertThat(balance()).isZero();

        assertThat(post(file + "/void?author=billing&reason=Mistake").status()).isEqualTo(201);
        assertThat(server.get(API + "/corrections").json().findValuesAsText("action"))
                .containsExactly("void", "reject", "accept");
        assertThat(server.get(file + "/source").status()).isEqualTo(200);
    }

    private static BigDecimal balance() {
        return server.get(API + "/utilities/example-ny/accounts/0000000001")
                .json()
                .at("/suppliers/0/balance")
                .decimalValue();
    }

    private static Answer post(String path) {
        return server.post(path, new byte[0]);
    }
}
