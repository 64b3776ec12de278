package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.cli.Cli;
import org.billwright.rules.source.RuleFile;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddedRulesTest {
    private static final String INVOICES = "samples/ny-faulty/04-invoices.x12";

    @TempDir
    Path folder;

    @Test
    void theFilesOfEachFolderJoinTheShippedOnesWhateverTheirNames() throws IOException {
        Path first = folderWith("first", "acceptance/invoices.drl", rule("first-look"));
        Path second = folderWith("second", "acceptance/invoices.drl", rule("second-look"));
        String version = new RuleSet(Rules.shipped().plus(first).plus(second), Tables.shipped()).version();

        Cli.Run run = billwright("evaluate", INVOICES, "--add-rules", first, "--add-rules", second, "--format", "json");

        assertThat(run.json().findValuesAsText("check")).contains("invoice-total", "first-look", "second-look");
        assertThat(run.out()).contains(version).doesNotContain(RuleSet.shipped().version());
    }

    @Test
    void aFolderIsAddedToAnUnpackedCopyToo() throws IOException {
        billwright("unpack", folder);
        Files.delete(folder.resolve("rules/examples/tax-share.drl"));

        Rules rules = Rules.read(folder.resolve("rules")).plus(folderWith("ours", "looks.drl", rule("look")));

        assertThat(rules.files())
                .map(RuleFile::name)
                .contains("looks.drl", "acceptance/invoices.drl")
                .doesNotContain("examples/tax-share.drl");
    }

    @Test
    void aCopyOfAShippedFileIsRefusedWithTheWayToChangeOne() throws IOException {
        Path ours = folderWith("ours", "totals.drl", Files.readString(Path.of("rules/acceptance/invoices.drl")));

        Cli.Run run = billwright("tables", "impact", "decision-tables", "--add-rules", ours);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains(ours.resolve("totals.drl") + " has the rule", "acceptance/invoices.drl", "--rules");
    }

    @Test
    void aFolderWithNoRulesStopsAServerFromStarting() {
        Cli.Run run = billwright("serve", "--port=0", "--data", folder.resolve("data"), "--add-rules", folder);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("no rule files to add in " + folder);
    }

    private static String rule(String check) {
        return """
                package ours;
                import org.billwright.facts.*;
                import org.billwright.rules.facts.*;
                rule "%s" when Invoice() then insert(Fault.of("%<s", Place.NOWHERE, "Look at it.")); end
                """.formatted(check);
    }

    private Path folderWith(String name, String file, String drl) throws IOException {
        Path path = folder.resolve(name).resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, drl);
        return folder.resolve(name);
    }
}
