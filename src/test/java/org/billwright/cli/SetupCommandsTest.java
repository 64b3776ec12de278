package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupCommandsTest {
    private static final Customer HILLTOP = Customer.newYork().at(new Party("HILLTOP GAS", "990000777"));

    @TempDir
    private Path folder;

    @Test
    void theCompanyIsKeptAndItsOwnFilesGoUnanswered() {
        Cli.Run set = run("company set --duns 990000102,99-000-0101 --duns 990000103 --name Lantern --role supplier"
                + " --reply-numbers 500-599 --author dana");
        JsonNode shown = run("company show --format json").json();

        assertThat(set.out()).contains("Lantern, a supplier", "990000102, 990000101, 990000103", "500-599");
        assertThat(shown).isEqualTo(TestServer.parse("""
                {"duns": ["990000102", "990000101", "990000103"], "name": "Lantern", "role": "supplier",
                 "replyNumbers": "500-599", "author": "dana", "setAt": "2026-03-02T15:00:00Z"}"""));
        assertThat(run("company show --format csv").out()).contains("Lantern,supplier,500-599,dana");
        assertThat(evaluate(Invoices.original(Customer.newYork(), JANUARY)).get("replies"))
                .isEmpty();
        assertThat(evaluate(Usages.monthly(Customer.newYork(), JANUARY)).findValuesAsText("set"))
                .contains("997");
        assertThat(run("company set --duns 990000101 --name Lantern --role supplier")
                        .err())
                .contains("--reply-numbers 500-599");
    }

    @Test
    void aNewUtilitysFileIsJudgedOnceItIsAdded() {
        Document faulty = Invoices.original(HILLTOP, JANUARY).with("TDS", 1, "1");
        assertThat(evaluate(faulty).at("/transactions/0/verdict").asText()).isEqualTo("unchecked");

        Cli.Run added = run("utilities add --duns 990000777 --name Hilltop&Peña --market ny");

        assertThat(added.out()).contains("Version 1 is now in force", "hilltop-pena", "--again");
        JsonNode again =
                run("evaluate --again --format json", folder.resolve("in.x12")).json();
        assertThat(again.at("/0/transactions/0/utility").asText()).isEqualTo("hilltop-pena");
        assertThat(again.at("/0/transactions/0/verdict").asText()).isEqualTo("rejected");
        assertThat(run("utilities add --duns 990000777 --name Hilltop&Peña --market ny")
                        .out())
                .contains("Nothing was published");
    }

    @Test
    void aNumberIsAddedToThoseThatARowHas() {
        run("utilities add --duns 990000777 --id national-fuel");
        run("utilities add --duns 990000778 --id example-ny");

        assertThat(run("utilities national-fuel --format json").json().get("duns"))
                .extracting(JsonNode::asText)
                .contains("990000777");
        assertThat(run("utilities example-ny --format json").json().get("duns"))
                .extracting(JsonNode::asText)
                .containsExactly("990000011", "990000778");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            company set --duns 12345 --name X --role supplier           | is not a DUNS number
            company set --duns , --name X --role supplier               | at least one DUNS number
            company set --duns 990000101 --name X --role broker         | supplier
            company show                                                | There is no history
            utilities add --duns 990000777                              | the name and the market of a new one
            utilities add --duns 990000777 --id national-fule           | national-fuel
            utilities add --duns 990000777 --name Hilltop               | Use one of: NY, PA
            utilities add --duns 990000777 --name Hilltop --market OH   | market
            utilities add --duns 990000011 --name Hilltop --market NY   | already the number of Example New York
            utilities add --duns 990000777 --name RG&E --market NY      | listed already, as rge
            utilities add --duns 990000777 --name X --market NY --id a/b | cannot be an id
            """)
    void aMistakeIsNamed(String command, String message) {
        Cli.Run run = run(command);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    private JsonNode evaluate(Document document) {
        return run("evaluate --format json", EdiFile.of(document).writeTo(folder.resolve("in.x12")))
                .json()
                .get(0);
    }

    private Cli.Run run(String command, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of(command.split(" ", -1)));
        arguments.addAll(List.of(more));
        arguments.addAll(List.of("--data", folder.resolve("data")));
        return Cli.billwright(arguments.toArray());
    }
}
