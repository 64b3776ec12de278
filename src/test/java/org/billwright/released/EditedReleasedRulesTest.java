package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.ArrayUtils;
import org.billwright.cli.Cli;
import org.billwright.rules.Rules;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * An edited file of the release has the old saliences, and the old types of the other files. It must work among today's. Each
 * mixture is compiled afresh, so two run by default, and one for every file with -Dbillwright.exhaustive=true.
 */
class EditedReleasedRulesTest {
    /** Other files use what these conclude. */
    private static final List<String> SUPPLYING = List.of(
            "accounts.drl",
            "bill-windows.drl",
            "corrections.drl",
            "exceptions-payments.drl",
            "frame-faults.drl",
            "frame-invoice-conditions.drl",
            "frame-usage-conditions.drl",
            "history.drl",
            "usage.drl");

    @TempDir
    static Path common;

    private static List<String> byShippedRules;

    @TempDir
    Path folder;

    @BeforeAll
    static void rehearseEveryScenario() throws IOException {
        Cli.Run rehearsed = billwright("rehearse", "--utility", "example-ny", "--out", common.resolve("rehearsal"));
        assertThat(rehearsed.status()).as(rehearsed.err()).isZero();
        byShippedRules = results(UnpackedFolder.untouchedIn(common));
    }

    static Stream<Named<List<String>>> editedFiles() throws IOException {
        List<String> all;
        try (Stream<Path> files = Files.list(common.resolve("rules"))) {
            all = files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".drl"))
                    .sorted()
                    .toList();
        }
        Stream<Named<List<String>>> halves = Stream.of(
                Named.of("those that supply facts", SUPPLYING),
                Named.of(
                        "all the others",
                        all.stream().filter(name -> !SUPPLYING.contains(name)).toList()));
        return Boolean.getBoolean("billwright.exhaustive")
                ? Stream.concat(
                        Stream.concat(halves, Stream.of(Named.of("all", all))),
                        all.stream().map(name -> Named.of(name, List.of(name))))
                : halves;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("editedFiles")
    void editedFilesGiveTheSameResultsAmongTodays(List<String> edited) throws IOException {
        UnpackedFolder ours = UnpackedFolder.untouchedIn(folder);
        for (String file : edited) {
            ours.addComment(file);
        }

        assertThat(Rules.read(ours.rules()).files()).map(file -> file.name()).containsAll(edited);
        assertThat(ours.findingsOfSamples().stream().filter(row -> row.contains(",reject,")))
                .containsExactlyElementsOf(ReleaseFixtures.lines("findings-of-samples.txt").stream()
                        .filter(row -> row.contains(",reject,"))
                        .toList());
        assertThat(results(ours)).containsExactlyElementsOf(byShippedRules);
    }

    /** Findings, exceptions, statements, scenarios and grades, without the wording that has changed since the release. */
    private static List<String> results(UnpackedFolder ours) throws IOException {
        Path data = ours.root().resolve("data");
        List<String> results = new ArrayList<>();
        for (String name : UnpackedFolder.SAMPLES) {
            results.addAll(UnpackedFolder.findings(run(ours, "evaluate", ours.samples(name), "--data", data)));
        }
        Cli.Run exceptions = run(ours, "exceptions", "--data", data, "--as-of", "2026-12-31", "--sort", "account");
        without("message", exceptions).forEach(row -> results.add(row.replaceAll("\\b[0-9A-Z]{14}\\b", "evaluation")));
        Cli.Run statement = run(ours, "accounts", "statement", "0041200017", "--data", data);
        statement.out().lines().forEach(row -> results.add(row.replaceAll("\\b[0-9A-Z]{14}\\b", "evaluation")));
        results.add(run(ours, "scenarios", "--utility", "example-ny").out());
        results.addAll(without(
                "remarks", run(ours, "certify", common.resolve("rehearsal"), "--utility", "example-ny", "--frames")));
        // The release's outcomes.drl does not know which reject silences this check.
        results.removeIf(row -> row.contains(",double-billing,"));
        return results;
    }

    private static List<String> without(String column, Cli.Run run) throws IOException {
        List<CSVRecord> rows = CSVParser.parse(run.out(), CSVFormat.DEFAULT).getRecords();
        int dropped = rows.get(0).toList().indexOf(column);
        return rows.stream()
                .map(row -> String.join(",", ArrayUtils.remove(row.values(), dropped)))
                .toList();
    }

    private static Cli.Run run(UnpackedFolder ours, Object... command) {
        Cli.Run run =
                billwright(Stream.concat(Stream.of(command), Stream.of("--rules", ours.rules(), "--format", "csv"))
                        .toArray());
        assertThat(run.status()).as(run.err()).isLessThan(2);
        assertThat(run.out().lines()).hasSizeGreaterThan(1);
        return run;
    }
}
