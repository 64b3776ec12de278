package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.FileUtils;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the examples of CONTRIBUTING.md. */
class ExtendingTest {
    private static final Pattern ROWS = Pattern.compile("`([a-z-]+\\.csv)`\n```csv\n(.*?)```", Pattern.DOTALL);

    @TempDir
    Path folder;

    @Test
    void aRowAddsACheck() throws IOException {
        Customer customer = Customer.newYork().rateReady();

        JsonNode invoices = evaluate(
                tablesWith("Add a check"),
                Invoices.original(customer, Cycle.JANUARY.using(2000)),
                Invoices.original(customer.numbered("0055500001"), Cycle.JANUARY.using(200)));

        assertThat(invoices.findValuesAsText("verdict")).containsExactly("held", "accepted");
        assertThat(invoices.findValuesAsText("check")).containsOnlyOnce("second-look");
    }

    @Test
    void theRuleThatIsShownIsTheShippedOne() throws IOException {
        String shown = section("Add a check").split("```drl\n", -1)[1].split("```", -1)[0];

        assertThat(Files.readString(Path.of("rules/examples/tax-share.drl"))).containsIgnoringWhitespaces(shown);
    }

    @Test
    void rowsAddAScenarioThatCanBeRehearsedAndGraded() throws IOException {
        String tables = "--tables=" + tablesWith("Add a scenario");
        Path files = folder.resolve("files");

        billwright("rehearse", tables, "--utility=example-ny", "--scenario=OURS001", "--out", files);
        Cli.Run graded = billwright(
                "certify",
                files.resolve("OURS001"),
                tables,
                "--utility=example-ny",
                "--scenario=OURS001",
                "--format=json");

        assertThat(graded.json().get("scenarios"))
                .filteredOn(scenario -> scenario.get("id").asText().equals("OURS001"))
                .singleElement()
                .satisfies(scenario -> {
                    assertThat(scenario.get("applicability").asText()).isEqualTo("required");
                    assertThat(scenario.get("status").asText()).isEqualTo("passed");
                    assertThat(scenario.get("frames")).hasSize(2);
                });
    }

    @Test
    void rowsAddAMarketWithItsOwnCode() throws IOException {
        Customer inOhio = Customer.pennsylvania().at(new Party("EXAMPLE OH UTILITY", "990000055"));
        Document invoice = Invoices.original(inOhio, Cycle.JANUARY);

        JsonNode invoices = evaluate(tablesWith("Add a market"), invoice.with("TDS", 1, "1"), invoice);

        assertThat(invoices.findValuesAsText("utility")).containsOnly("example-oh");
        assertThat(invoices.findValuesAsText("verdict")).containsExactly("rejected", "accepted");
        assertThat(invoices.findValuesAsText("code")).contains("A13").doesNotContain("SUM");
    }

    private JsonNode evaluate(Path tables, Document... documents) {
        Path file = EdiFile.of(documents).writeTo(folder.resolve("in.x12"));
        Cli.Run run = billwright("evaluate", file, "--tables", tables, "--format=json");
        assertThat(run.err()).isEmpty();
        return run.json().get(0).get("transactions");
    }

    private Path tablesWith(String heading) throws IOException {
        Path tables = folder.resolve("tables");
        FileUtils.copyDirectory(Path.of("decision-tables").toFile(), tables.toFile());
        for (Matcher block = ROWS.matcher(section(heading)); block.find(); ) {
            Path table = tables.resolve(block.group(1));
            List<String> columns = List.of(Files.readAllLines(table).get(0).split(",", -1));
            for (CSVRecord row : CSVParser.parse(
                    block.group(2), CSVFormat.DEFAULT.builder().setHeader().get())) {
                assertThat(columns).containsAll(row.getParser().getHeaderNames());
                Object[] cells = columns.stream()
                        .map(column -> row.isMapped(column) ? row.get(column) : "")
                        .toArray();
                Files.writeString(table, CSVFormat.DEFAULT.format(cells) + "\n", StandardOpenOption.APPEND);
            }
        }
        return tables;
    }

    private static String section(String heading) throws IOException {
        String page = Files.readString(Path.of("CONTRIBUTING.md"));
        int start = page.indexOf("## " + heading);
        return page.substring(start, page.indexOf("\n##", start));
    }
}
