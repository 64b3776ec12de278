package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Advice is followed as it is written, with only its words in capitals filled in. */
class RemediesTest {
    private static final Customer CUSTOMER = Customer.newYork();
    private static final Document INVOICE = Invoices.original(CUSTOMER, JANUARY);

    @TempDir
    private Path folder;

    @Test
    void anUnknownUtilityIsAddedAndItsFileJudged() {
        Path file = write(Invoices.original(CUSTOMER.at(new Party("HILLTOP GAS", "9900007771")), JANUARY));

        Cli.Run last = follow(remedy("scope", file), Map.of("FILE", file, "NAME", "Hilltop", "MARKET", "NY"));

        assertThat(last.out()).contains("1 transaction, 1 accepted");
    }

    @Test
    void aUtilityThatNoNumberTellsIsChosen() {
        Path file = write(Usages.monthly(CUSTOMER.at(new Party("ROCKLAND ELECTRIC", "006993406")), JANUARY));

        Cli.Run last = follow(remedy("scope", file), Map.of("FILE", file, "ID", "example-ny"));

        assertThat(last.out()).contains("1 transaction, 1 accepted");
    }

    @Test
    void aTableIsExportedAndPublished() {
        JsonNode remedy = remedy("unknown-code", write(INVOICE.with("TXI", 1, "QQ")));
        Path workbook = folder.resolve("tables.xlsx");

        follow(remedy, Map.of("tables.xlsx", workbook));

        assertThat(workbook).isNotEmptyFile();
        assertThat(remedy.get("page").asText()).isEqualTo("/tables/code-lists");
    }

    @Test
    void aPartnersRejectIsFoundAmongTheExceptionsAndCanBeOverruled() {
        Path invoice = write(INVOICE);
        run("evaluate", invoice);

        Cli.Run exceptions =
                follow(remedy("partner-reject", write(Advices.reject(CUSTOMER, INVOICE, "A13"))), Map.of());
        follow(remedy("scope", invoice, "--again"), Map.of("TEXT", "agreed"));

        assertThat(exceptions.out()).contains(INVOICE.element("BIG", 2));
        assertThat(run("exceptions").out()).doesNotContain(INVOICE.element("BIG", 2));
    }

    @Test
    void theReportSpellsCommandsOutOnceAndEndsWithTheFilesThatWarned() {
        Path first = write(INVOICE.with("TXI", 1, "QQ"));
        Path second = write(
                Invoices.original(CUSTOMER.numbered("7700000009"), JANUARY).with("TXI", 1, "QQ"));

        String report = run("evaluate", first, second).out();

        assertThat(report).containsOnlyOnce("billwright tables publish tables.xlsx");
        assertThat(report.lines().filter(line -> line.contains("To do:"))).hasSize(2);
        assertThat(report.lines().filter(line -> line.endsWith("warnings: unknown-code")))
                .hasSize(2);
    }

    @Test
    void theConsoleLinksToThePageAndShowsNoCommand() {
        try (TestServer server = TestServer.in(folder.resolve("data"))) {
            String id = server.record(
                    "in.x12", EdiFile.of(INVOICE.with("TXI", 1, "QQ")).bytes());

            assertThat(server.get("/results/" + id + "/transactions/1").text())
                    .contains("href=\"/tables/code-lists\"")
                    .doesNotContain("billwright tables");
            assertThat(server.get("/tables/code-lists").status()).isEqualTo(200);
        }
    }

    private Path write(Document document) {
        return EdiFile.of(document).writeTo(folder.resolve(folder.toFile().list().length + ".x12"));
    }

    private JsonNode remedy(String check, Object... arguments) {
        List<Object> command = new ArrayList<>(List.of("evaluate", "--format", "json"));
        command.addAll(List.of(arguments));
        JsonNode results = run(command.toArray()).json();
        return results.findParents("check").stream()
                .filter(finding -> finding.get("check").asText().equals(check))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No " + check + " in " + results))
                .get("remedy");
    }

    /** Returns the last command's run. */
    private Cli.Run follow(JsonNode remedy, Map<String, Object> filledIn) {
        Map<String, Object> words = new HashMap<>(filledIn);
        words.put("DIR", folder.resolve("data"));
        Cli.Run run = null;
        for (JsonNode command : remedy.get("commands")) {
            run = Cli.billwright(Stream.of(command.asText().split(" ", -1))
                    .skip(1)
                    .map(word -> words.getOrDefault(word, word))
                    .toArray());
            assertThat(run.status()).as("%s: %s", command.asText(), run.err()).isZero();
        }
        return run;
    }

    private Cli.Run run(Object... arguments) {
        return Cli.billwright(Stream.concat(Stream.of(arguments), Stream.of("--data", folder.resolve("data")))
                .toArray());
    }
}
