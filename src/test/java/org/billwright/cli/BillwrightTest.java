package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.commons.io.output.BrokenOutputStream;
import org.billwright.facts.BillwrightException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

class BillwrightTest {
    @Command(name = "fail")
    static final class Fail implements Callable<Integer> {
        @Parameters
        String how;

        @Override
        public Integer call() throws IOException {
            switch (how) {
                case "memory" -> throw new OutOfMemoryError("Java heap space");
                case "wrapped" -> throw new IllegalStateException(BillwrightException.invalid("Fix it."));
                case "file" -> throw new AccessDeniedException("out.xlsx");
                case "stack" -> throw new StackOverflowError();
                default -> throw new IllegalStateException("unforeseen");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "memory,  -Xmx",
        "wrapped, billwright: Fix it.",
        "file,    out.xlsx cannot be used: this user has no permission",
        "stack,   a fault in Billwright",
        "bug,     a fault in Billwright"
    })
    void anyFailureIsAMessageAndStatusTwo(String how, String message) {
        Cli.Run run = new Cli().with(Fail.class).run("fail", how);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).doesNotContain("at org.");
        assertThat(run.out()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            evalute x                        | Did you mean "evaluate"?
            evaluate x --dryrun              | Did you mean "--dry-run"?
            evaluate x --format jsno         | Use one of: text, json, csv.
            evaluate                         | PATH
            evaluate x --data=               | it is empty
            evaluate x --received-at 2/3/26  | 2026-02-03T09:30
            evaluate x --received-at 2026-02-30 | 2026-02-03T09:30
            evaluate x --as 12345            | nine digits
            evaluate x --set histry=complete | Did you mean "history"?
            evaluate - -                     | only once
            serve --host 0.0.0.0             | without credentials
            serve --port 70000               | from 0 to 65535
            serve --max-upload lots          | such as 500MB
            """)
    void aMistakeInTheCommandSaysWhatToTypeInstead(String command, String message) {
        Cli.Run run = billwright((Object[]) command.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void withNoCommandItListsThem() {
        Cli.Run run = billwright();

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Name a command.", "evaluate", "serve");
    }

    @Test
    void helpNeedsNoOtherArgument() {
        Cli.Run run = billwright("evaluate", "--help");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("--replies", "--data", "Exit status");
    }

    @Test
    void aClosedPipeIsNotASuccess() {
        Cli.Run run = new Cli()
                .runInto(
                        new BrokenOutputStream((Throwable) new IOException("Broken pipe")),
                        "evaluate",
                        "samples/ny-clean");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines())
                .containsExactly("billwright: The result could not be written in full: Broken pipe.");
    }

    @Test
    void unpackCopiesWhatShipsAndKeepsAnEditedFile(@TempDir Path folder) throws IOException {
        assertThat(billwright("unpack", folder).status()).isZero();
        for (String file : List.of(
                "samples/ny-clean/03-usage.x12",
                "decision-tables/markets.csv",
                "rules/certification/applicability.drl")) {
            assertThat(folder.resolve(file)).hasSameTextualContentAs(Path.of(file));
        }

        Path edited = Files.writeString(folder.resolve("decision-tables/markets.csv"), "mine");

        assertThat(billwright("unpack", folder).err().lines())
                .singleElement()
                .asString()
                .contains("markets.csv differs");
        assertThat(edited).hasContent("mine");
    }
}
