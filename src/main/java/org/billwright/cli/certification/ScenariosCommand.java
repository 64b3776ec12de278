package org.billwright.cli.certification;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetSource;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.facts.BillwrightException;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.json.ScenarioListJson;
import org.billwright.output.text.ScenarioText;
import org.billwright.output.xlsx.BlankWorksheets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scenarios", description = "Say which certification scenarios apply to a utility, and why.")
public final class ScenariosCommand extends Subcommand {

    @Mixin
    private ScenarioOptions scenarios;

    @Option(names = "--frames", description = "In text, list each scenario's frames too.")
    private boolean frames;

    @Option(
            names = {"--worksheets", "--out"},
            paramLabel = "FILE.xlsx",
            description = "Also write a workbook of blank worksheets, one for each scenario that applies.")
    private @Nullable Path worksheets;

    @Mixin
    private FormatOption format;

    @Mixin
    private RuleSetSource ruleSet;

    @Override
    public Integer call() throws IOException {
        ScenarioList list = ruleSet.scenarios(terminal().clock()).list(scenarios.request());
        if (worksheets != null) {
            write(list, worksheets);
        }
        switch (format.get()) {
            case TEXT -> out().print(ScenarioText.text(list, frames));
            case JSON -> terminal().printJson(ScenarioListJson.of(list));
            case CSV -> ScenarioCsv.write(list, out());
        }
        return ExitStatus.CLEAN;
    }

    private static void write(ScenarioList list, Path file) throws IOException {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
            throw BillwrightException.invalid(
                    "The worksheets are an Excel workbook, so the name must end in .xlsx: " + file);
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        BlankWorksheets.write(list, workbook);
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        Files.write(file, workbook.toByteArray());
    }
}
