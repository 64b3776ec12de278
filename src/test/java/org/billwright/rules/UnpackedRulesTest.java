package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.cli.Cli.billwright;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.UnpackedRules;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A copy that this build unpacks, as this build and a later one read it. */
class UnpackedRulesTest {
    private static final List<RuleFile> SHIPPED = Rules.shipped().files();
    private static final String INVOICES = "acceptance/invoices.drl";
    private static final String BUDGETS = "acceptance/budgets.drl";

    @TempDir
    Path folder;

    private Path rules;

    @BeforeEach
    void unpack() {
        billwright("unpack", folder);
        rules = folder.resolve("rules");
    }

    @Test
    void anUntouchedCopyIsTheShippedRulesAndSoIsTheFolderOfAClone() {
        assertThat(Rules.read(rules).files()).isEqualTo(SHIPPED);
        assertThat(Rules.read(Path.of("rules")).files()).isEqualTo(SHIPPED);
    }

    @Test
    void anEditNeedsNoNoteWhileTheShippedFileIsTheSame() throws IOException {
        RuleFile edited = edit(INVOICES);

        assertThat(Rules.read(rules).files()).contains(edited).hasSameSizeAs(SHIPPED);
        assertThat(Rules.read(rules).notes()).isEmpty();
    }

    @Test
    void aLaterBuildUpdatesWhatWasNotEditedAndAddsWhatIsNew() throws IOException {
        RuleFile edited = edit(INVOICES);
        Files.delete(rules.resolve(BUDGETS));
        List<RuleFile> later = new ArrayList<>();
        SHIPPED.forEach(file -> later.add(new RuleFile(file.name(), file.text() + "// Improved.\n")));
        later.add(new RuleFile("acceptance/new.drl", "package billwright.acceptance;\n"));

        UnpackedRules copy = UnpackedRules.read(rules, later);

        assertThat(copy.files())
                .containsExactlyElementsOf(later.stream()
                        .filter(file -> !file.name().equals(BUDGETS))
                        .map(file -> file.name().equals(INVOICES) ? edited : file)
                        .toList());
        assertThat(copy.notes()).singleElement().asString().startsWith(rules.resolve(INVOICES) + " is edited");
    }

    @Test
    void aTeamsOwnFileMayHaveTheNameOfAShippedOne() throws IOException {
        Files.writeString(rules.resolve("invoices.drl"), "package ours;\n");

        assertThat(Rules.read(rules).files())
                .containsAll(SHIPPED)
                .endsWith(new RuleFile("invoices.drl", "package ours;\n"));
    }

    @Test
    void aDamagedManifestIsNamed() throws IOException {
        Path manifest;
        try (Stream<Path> files = Files.list(rules)) {
            manifest = files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
        Files.writeString(manifest, "<<<<<<< ours\n", StandardOpenOption.APPEND);

        assertThatThrownBy(() -> Rules.read(rules)).hasMessageContainingAll(manifest + " is damaged", "<<<<<<< ours");
    }

    /** Users hold copies under every path in the list, so a line is never taken out of it. */
    @Test
    void everyPathThatWasEverUnpackedLeadsToAShippedFile() throws IOException {
        List<String> everUnpacked = Files.readAllLines(Path.of("src/test/resources/rule-paths.txt"));
        List<String> leading =
                new ArrayList<>(SHIPPED.stream().map(RuleFile::name).toList());
        assertThat(everUnpacked).as("Add each new rule file to rule-paths.txt").containsAll(leading);

        for (String move :
                Files.readAllLines(Path.of("src/main/resources/org/billwright/rules/source/moved-files.txt"))) {
            List<String> paths = List.of(move.split(" +"));
            if (!move.startsWith("#")) {
                assertThat(SHIPPED).map(RuleFile::name).containsAll(paths.subList(1, paths.size()));
                leading.add(paths.get(0));
            }
        }
        assertThat(leading).as("Say in moved-files.txt where a file has gone").containsAll(everUnpacked);
    }

    private RuleFile edit(String name) throws IOException {
        Files.writeString(rules.resolve(name), "// Ours.\n", StandardOpenOption.APPEND);
        return new RuleFile(name, Files.readString(rules.resolve(name)));
    }
}
