package org.billwright.cli.certification;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.cli.options.RuleSetCommand;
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
public final class ScenariosCommand extends RuleSetCommand {

    @Mixin
    private ScenarioOptions scenarios;

    @Option(names = "--frames", description = "In text, list each scenario's frames too.")
    private boolean frames;

    @Option(
            names = {"--worksheets", "--out"},
            paramLabel = "FILE.xlsx",
            description = "Also write a workbook of blank worksheets, one for each scenario that applies.")
    private @Nullable Path worksheets;

    @Override
    protected void run() throws IOException {
        ScenarioList list = scenarioService().list(scenarios.request());
        if (worksheets != null) {
            write(list, worksheets);
        }
        print(
                list,
                ScenarioListJson.of(list),
                ScenarioCsv::write,
                (shown, out) -> out.print(ScenarioText.text(shown, frames)));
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
