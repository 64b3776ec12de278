package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;

import java.nio.file.Path;
import org.billwright.kit.EdiFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
    private static final byte[] FILE = EdiFile.of(invoice(1)).bytes();

    @TempDir
    Path folder;

    @Test
    void aVariableStandsInForItsFlag() {
        Cli cli = new Cli().reading(FILE).withVariable("BILLWRIGHT_DATA", folder);

        assertThat(cli.run("evaluate", "-").out()).contains("Recorded as");
        assertThat(cli.run("evaluate", "-").out()).contains("A repeat");
    }

    @Test
    void aFlagForEitherKindOfLedgerOutranksBothVariables() {
        Cli cli = new Cli()
                .reading(FILE)
                .withVariable("BILLWRIGHT_DATA", folder.resolve("unused"))
                .withVariable("BILLWRIGHT_DATABASE", "not a URL");

        assertThat(cli.run("evaluate", "-", "--data", folder.resolve("used")).status())
                .isZero();
        assertThat(folder.resolve("used")).isNotEmptyDirectory();
        assertThat(folder.resolve("unused")).doesNotExist();
    }

    @Test
    void aCommandThatNeedsBothTakesOneFromItsVariable() {
        Cli.Run run = new Cli().withVariable("BILLWRIGHT_DATABASE", "not a URL").run("copy", "--data", folder);

        assertThat(run.err()).contains("postgresql://").doesNotContain("Missing");
    }

    @Test
    void aBlankVariableIsNotSet() {
        assertThat(new Cli()
                        .reading(FILE)
                        .withVariable("BILLWRIGHT_DATA", " ")
                        .run("evaluate", "-")
                        .out())
                .contains("1 accepted")
                .doesNotContain("Recorded");
    }

    @Test
    void aLimitComesFromItsFlagThenFromItsVariable() {
        Cli cli = new Cli()
                .withVariable("BILLWRIGHT_MAX_UPLOAD", "500MB")
                .withVariable("BILLWRIGHT_MAX_TABLE_ROWS", "250,000");

        assertThat(cli.run("limits", "--max-upload", "3gb").out())
                .containsPattern("--max-upload +3GB")
                .containsPattern("--max-table-rows +250,000");
        assertThat(Cli.billwright("limits").out()).containsPattern("--max-upload +2GB");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BILLWRIGHT_MAX_FIRINGS        | many               | BILLWRIGHT_MAX_FIRINGS must be a whole number from 1
            BILLWRIGHT_MAX_FIRINGS        | 2GB                | must be a whole number
            BILLWRIGHT_MAX_FIRINGS        | 9999999999         | to 1,000,000,000
            BILLWRIGHT_MAX_SEGMENT_LENGTH | 79                 | from 80
            BILLWRIGHT_MAX_UPLOAD         | 0                  | a size such as
            BILLWRIGHT_MAX_UPLOAD         | 9999999999GB       | a size such as
            BILLWRIGHT_PORT               | tcp://service:8080 | The value comes from BILLWRIGHT_PORT
            BILLWRIGHT_PORT               | 70000              | from 0 to 65535
            BILLWRIGHT_PUBLIC_URL         | billwright.example | must be a scheme and a host
            BILLWRIGHT_HOST               | 0.0.0.0            | without credentials
            """)
    void aBadValueStopsTheStart(String variable, String value, String message) {
        Cli.Run run = new Cli().withVariable(variable, value).run("serve", "--data", folder.resolve("data"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }
}
