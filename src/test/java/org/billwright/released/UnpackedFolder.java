package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.cli.Cli;

/** A copy of the folder that the released jar unpacked. */
record UnpackedFolder(Path root) {
    static final List<String> SAMPLES = List.of("ny-clean", "ny-faulty", "pa-clean", "pa-faulty");
    static final String EDITED_MESSAGE = "TDS01 is %s, and we make it %s.";

    private static final String RELEASED_MESSAGE = "The total is %s, but the charges and taxes add up to %s.";

    /** With the team's edit of invoices.drl, and its own rule. */
    static UnpackedFolder in(Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(ReleaseFixtures.FOLDER.resolve("unpacked.zip"));
                Stream<Path> files = Files.walk(zip.getPath("/"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(file.toString().substring(1));
                Files.createDirectories(copy.getParent());
                Files.write(copy, Files.readAllBytes(file));
            }
        }
        return new UnpackedFolder(folder);
    }

    /** As unpack left it. */
    static UnpackedFolder untouchedIn(Path folder) throws IOException {
        UnpackedFolder unpacked = in(folder);
        Path invoices = unpacked.rules().resolve("invoices.drl");
        Files.writeString(invoices, Files.readString(invoices).replace(EDITED_MESSAGE, RELEASED_MESSAGE));
        Files.delete(unpacked.rules().resolve("ours/large-invoices.drl"));
        return unpacked;
    }

    Path rules() {
        return root.resolve("rules");
    }

    Path tables() {
        return root.resolve("decision-tables");
    }

    Path samples(String name) {
        return root.resolve("samples").resolve(name);
    }

    void addComment(String ruleFile) throws IOException {
        Files.writeString(rules().resolve(ruleFile), "// Reviewed.\n", StandardOpenOption.APPEND);
    }

    /** In the form of findings-of-samples.txt. */
    List<String> findingsOfSamples() {
        List<String> findings = new ArrayList<>();
        for (String name : SAMPLES) {
            Cli.Run run = Cli.billwright(
                    "evaluate", samples(name), "--rules", rules(), "--tables", tables(), "--format", "csv");
            findings(run).forEach(finding -> findings.add(name + "/" + finding));
        }
        return findings;
    }

    /** Each row's file, ordinal, verdict, check, outcome, code, line, segment and element. */
    static List<String> findings(Cli.Run evaluation) {
        assertThat(evaluation.status()).as(evaluation.err()).isLessThan(2);
        return evaluation
                .out()
                .lines()
                .skip(1)
                .map(row -> Arrays.asList(row.split(",", -1)))
                .map(cells -> IntStream.of(0, 1, 10, 11, 12, 13, 14, 15, 16)
                        .mapToObj(cells::get)
                        .collect(Collectors.joining(",")))
                .toList();
    }
}
