package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.cli.Cli.billwright;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.cli.Cli;
import org.billwright.rules.Rules;
import org.billwright.rules.source.RuleFile;
import org.billwright.tables.Tables;
import org.billwright.tables.acceptance.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A team goes on using the folder that the released jar unpacked. */
class ReleasedRulesTest {
    private static final List<RuleFile> SHIPPED = Rules.shipped().files();

    @TempDir
    Path folder;

    @Test
    void theTeamsRulesAndTablesFindWhatTheyFoundInTheRelease() throws IOException {
        assertThat(UnpackedFolder.in(folder).findingsOfSamples())
                .containsExactlyElementsOf(ReleaseFixtures.lines("findings-of-samples.txt"));
    }

    @Test
    void theEditHoldsAndEachCommandNamesTheEditedFileOnce() throws IOException {
        UnpackedFolder ours = UnpackedFolder.in(folder);

        Cli.Run evaluated = billwright("evaluate", ours.samples("ny-faulty"), "--rules", ours.rules());
        Cli.Run checked = billwright("tables", "check", ours.tables(), "--rules", ours.rules());
        Cli.Run listed = billwright("scenarios", "--utility", "example-ny", "--rules", ours.rules());

        assertThat(evaluated.out()).contains(UnpackedFolder.EDITED_MESSAGE.formatted("104.01", "104.00"));
        assertThat(checked.status()).as(checked.out()).isZero();
        for (Cli.Run run : List.of(evaluated, checked, listed)) {
            assertThat(run.err().lines().filter(line -> line.contains(".drl")))
                    .singleElement()
                    .asString()
                    .startsWith("billwright: " + ours.rules().resolve("invoices.drl") + " is edited")
                    .contains("unpack into a new folder", "acceptance/invoices.drl");
        }
    }

    @Test
    void anUntouchedCopyIsTodaysRulesWhateverItsLineEndsAndFileNames() throws IOException {
        Path rules = UnpackedFolder.untouchedIn(folder).rules();
        Files.writeString(
                rules.resolve("usage.drl"),
                Files.readString(rules.resolve("usage.drl")).replace("\n", "\r\n"));
        Files.move(rules.resolve("history.drl"), rules.resolve("10-history.drl"));

        assertThat(Rules.read(rules).files()).isEqualTo(SHIPPED);
        assertThat(Rules.read(rules).notes()).isEmpty();
    }

    @Test
    void aDeletedFileStaysDeletedWithAllThatWasSplitOffFromIt() throws IOException {
        Path rules = UnpackedFolder.untouchedIn(folder).rules();
        Files.delete(rules.resolve("budgets.drl"));
        Files.delete(rules.resolve("acknowledgments.drl"));

        assertThat(missingFrom(rules))
                .containsExactly(
                        "acceptance/acknowledgment-rejects.drl",
                        "acceptance/acknowledgments.drl",
                        "acceptance/budgets.drl");
    }

    @Test
    void anEditedFileIsKnownInAnotherFolder() throws IOException {
        Path rules = UnpackedFolder.in(folder).rules();
        Files.move(rules.resolve("invoices.drl"), rules.resolve("ours/invoices.drl"));

        assertThat(missingFrom(rules)).containsExactly("acceptance/invoices.drl");
        assertThat(Rules.read(rules).notes()).singleElement().asString().contains("invoices.drl is edited");
    }

    @Test
    void unpackingOverTheOldCopyKeepsTheEditAndDoublesNothing() throws IOException {
        Path rules = UnpackedFolder.in(folder).rules();
        List<RuleFile> before = Rules.read(rules).files();

        billwright("unpack", folder);

        assertThat(rules.resolve("acceptance/invoices.drl")).exists();
        assertThat(Rules.read(rules).files()).isEqualTo(before);

        new UnpackedFolder(folder).addComment("acceptance/invoices.drl");

        assertThatThrownBy(() -> Rules.read(rules)).hasMessageContaining("are both edited copies");
    }

    @Test
    void theOldTableOfChecksSilencesWhatTheShippedOneDoes() throws IOException {
        List<Check> old = Tables.read(UnpackedFolder.in(folder).tables()).rows(Check.TABLE);

        assertThat(old).allMatch(check -> check.silences().isEmpty());
        assertThat(old.stream().filter(check -> check.silenced().contains("usage-reference")))
                .map(Check::id)
                .containsExactlyInAnyOrder(
                        "supplier-of-record", "commodity", "not-offered", "bill-presenter", "bill-calculator");
    }

    private static Stream<String> missingFrom(Path rules) {
        List<RuleFile> inForce = Rules.read(rules).files();
        return SHIPPED.stream().filter(file -> !inForce.contains(file)).map(RuleFile::name);
    }
}
