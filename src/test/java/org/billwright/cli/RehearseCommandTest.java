package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RehearseCommandTest {
    @TempDir
    Path out;

    @Test
    void writesAFolderForEachScenarioThatCertifyPasses() {
        Cli.Run run = rehearse("--scenario", "RRI001,RRI008");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("18 files for 2 scenarios", "07-F4-utility-810-invoice.x12 fails account-unknown on purpose");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("RRI001", "RRI008");
        JsonNode grades = billwright(
                        "certify", out, "--utility=example-ny", "--scenario=RRI001,RRI008", "--format=json")
                .json();
        assertThat(grades.at("/counts/passed").asInt()).isEqualTo(2);
    }

    @Test
    void jsonAndCsvNameEveryFileThatWasWritten() {
        JsonNode files = rehearse("--scenario=RRI001", "--format=json").json().at("/scenarios/0/files");

        assertThat(files)
                .hasSize(8)
                .allSatisfy(file ->
                        assertThat(out.resolve(file.get("path").asText())).isNotEmptyFile());
        assertThat(rehearse("--scenario=RRI001", "--format=csv").out().lines()).hasSize(9);
    }

    @Test
    void anEditedFileIsReplacedOnlyWhenAskedAndOtherFilesNever() throws IOException {
        rehearse("--scenario=RRI001");
        Path edited = Files.writeString(out.resolve("RRI001/07-F4-utility-810-invoice.x12"), "edited");
        Path own = Files.writeString(out.resolve("RRI001/notes.txt"), "mine");

        Cli.Run refused = rehearse("--scenario=RRI001");

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(edited.toString(), "--overwrite");
        assertThat(edited).hasContent("edited");
        assertThat(rehearse("--scenario=RRI001", "--overwrite").status()).isZero();
        assertThat(edited).content().startsWith("ISA*");
        assertThat(own).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --scenario=RRI01                      | RRI001
                    --start=2026-02-30                    | --start
                    --start=1999-01-01                    | 2000 to 2095
                    --supplier=12345                      | is not a DUNS number
                    --supplier=990000011                  | the same DUNS number
                    --supplier-isa=LANTERN                | ZZ:LANTERN
                    --run=100                             | from 1 to 99
                    --assign=RRI001=12-34                 | without spaces or punctuation
                    --assign=RRI012=1234                  | does not include
                    --assign=RRI001=12 --assign=RRI002=12 | given to two scenarios
                    """)
    void aBadOptionIsNamedAndNothingIsWritten(String options, String words) {
        Cli.Run run = rehearse(options.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(out).isEmptyDirectory();
    }

    private Cli.Run rehearse(String... options) {
        return billwright(
                Stream.concat(Stream.of("rehearse", "--utility=example-ny", "--out=" + out), Stream.of(options))
                        .toArray());
    }
}
