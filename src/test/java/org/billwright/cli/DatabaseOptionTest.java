package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.kit.EdiFile;
import org.billwright.ledger.db.TestPostgres;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class DatabaseOptionTest {
    @TempDir
    Path home;

    @Test
    void everyCommandWithDataHasDatabase() {
        Terminal terminal = Terminal.system();

        assertThat(commands(Billwright.commandLine(terminal))
                        .map(command -> command.getCommandSpec().optionsMap().keySet()))
                .filteredOn(options -> options.contains("--data"))
                .isNotEmpty()
                .allMatch(options -> options.contains("--database"));
    }

    @Test
    void aFolderIsCopiedIntoPostgresqlAndHistoryGoesOnThere() {
        String url = TestPostgres.shared().newDatabase("");
        Path data = home.resolve("data");
        Path first = EdiFile.of(SampleInvoices.invoice(1)).writeTo(home.resolve("first.x12"));
        Path second = EdiFile.of(SampleInvoices.invoice(1)).writeTo(home.resolve("second.x12"));
        billwright("evaluate", first, "--data", data);

        Cli.Run copy = billwright("copy", "--data", data, "--database", url);

        assertThat(copy.out()).contains("1 evaluation.").doesNotContain(TestPostgres.PASSWORD);
        JsonNode results = billwright("evaluate", first, second, "--database", url, "--format", "json")
                .json();
        assertThat(results.at("/0/repeat").asBoolean()).isTrue();
        assertThat(results.at("/1/transactions/0/verdict").asText()).isEqualTo("rejected");
        assertThat(billwright("backup", "--database", url, "--out", home.resolve("backup"))
                        .out())
                .contains("2 evaluations.")
                .doesNotContain(TestPostgres.PASSWORD);
        assertThat(billwright("copy", "--data", data, "--database", url).err()).contains("nothing was copied");
    }

    @Test
    void saysWhyADatabaseCannotBeUsed() {
        TestPostgres server = TestPostgres.shared();
        String url = server.newDatabase("");

        assertThat(refusal(url.replace(TestPostgres.PASSWORD, TestPostgres.PASSWORD + "x")))
                .contains("password authentication failed");
        assertThat(refusal(url + "x")).contains("does not exist");
        assertThat(refusal(url + "?currentSchema=missing")).contains("its schema does not exist");
        assertThat(refusal(server.newDatabase("template template0 encoding 'LATIN1'")))
                .contains("its encoding is LATIN1");
        assertThat(billwright("backup", "--database", url, "--out", home).err())
                .contains("There is no history in postgresql://127.0.0.1:");
    }

    /** None of these gets as far as a connection. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "evaluate FILE --data=URL", "evaluate FILE --databse=URL", "evaluate FILE --data=x --database=URL",
                        "evaluate URL",
                "evaluate FILE --database=URL --database=URL", "evaluate FILE --utility --database=URL", "serve URL",
                        "URL",
                "copy --data=URL --database=URL"
            })
    void aMisplacedUrlIsNotRepeatedWithItsPassword(String line) {
        Path file = EdiFile.of(SampleInvoices.invoice(1)).writeTo(home.resolve("in.x12"));

        Cli.Run run = billwright(Arrays.stream(line.split(" "))
                .map(word -> word.replace("URL", "postgresql://edi:hunter2@127.0.0.1/ledger")
                        .replace("FILE", file.toString()))
                .toArray());

        assertThat(run.status()).isEqualTo(ExitStatus.UNABLE);
        assertThat(run.out() + run.err()).isNotBlank().doesNotContain("hunter2");
    }

    private String refusal(String url) {
        Cli.Run run = billwright(
                "evaluate", EdiFile.of(SampleInvoices.invoice(1)).writeTo(home.resolve("in.x12")), "--database", url);
        assertThat(run.status()).isEqualTo(ExitStatus.UNABLE);
        assertThat(run.err()).doesNotContain(TestPostgres.PASSWORD).hasLineCount(1);
        return run.err();
    }

    private static Stream<CommandLine> commands(CommandLine parent) {
        return Stream.concat(
                Stream.of(parent), parent.getSubcommands().values().stream().flatMap(DatabaseOptionTest::commands));
    }
}
