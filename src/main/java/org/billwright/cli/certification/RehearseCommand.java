package org.billwright.cli.certification;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.app.DateArguments;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.generator.RehearsalFolder;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.json.RehearsalJson;
import org.billwright.output.text.ScenarioText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "rehearse", description = "Write both parties' test files for the scenarios, to rehearse with.")
public final class RehearseCommand extends RuleSetCommand {

    @Mixin
    private ScenarioOptions scenarios;

    @Option(names = "--scenario", paramLabel = "ID", split = ",", description = "Write only this scenario. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "It gets a folder for each scenario.")
    private Path out = Path.of("");

    @Option(names = "--overwrite", description = "Replace the files of an earlier rehearsal in those folders.")
    private boolean overwrite;

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "When the first files are sent. The default is ${DEFAULT-VALUE}.")
    private String start = RehearsalOptions.DEFAULT_START.toString();

    @Option(
            names = {"--supplier", "--supplier-duns"},
            paramLabel = "DUNS",
            description = "The default is a fictitious supplier.")
    private @Nullable String supplier;

    @Option(names = "--supplier-name", paramLabel = "NAME", description = "The supplier's name in the files.")
    private @Nullable String supplierName;

    @Option(
            names = "--supplier-isa",
            paramLabel = "QQ:ID",
            description = "The supplier's ISA qualifier and id, if not its DUNS.")
    private @Nullable String supplierIsa;

    @Option(
            names = "--utility-duns",
            paramLabel = "DUNS",
            description = "The default is the first in the utility's row.")
    private @Nullable String utilityDuns;

    @Option(names = "--utility-name", paramLabel = "NAME", description = "The utility's name in the files.")
    private @Nullable String utilityName;

    @Option(
            names = "--utility-isa",
            paramLabel = "QQ:ID",
            description = "The utility's ISA qualifier and id, if not its DUNS.")
    private @Nullable String utilityIsa;

    @Option(
            names = "--assign",
            paramLabel = "SCENARIO=ACCOUNT",
            description = "Play the scenario on this account. Repeatable.")
    private Map<String, String> accounts = new LinkedHashMap<>();

    @Option(
            names = "--account-prefix",
            paramLabel = "TEXT",
            description = "Begins every other account number. The default is ${DEFAULT-VALUE}.")
    private String accountPrefix = RehearsalOptions.DEFAULT_ACCOUNT_PREFIX;

    @Option(
            names = "--run",
            paramLabel = "1..99",
            description = "Another run has other accounts, ids and control numbers.")
    private int run = RehearsalOptions.DEFAULT.run();

    @Override
    protected void run() {
        RehearsalOptions options = new RehearsalOptions(
                only,
                DateArguments.date("--start", start),
                RehearsalOptions.Identity.parse(utilityDuns, utilityName, utilityIsa),
                RehearsalOptions.Identity.parse(supplier, supplierName, supplierIsa),
                accounts,
                accountPrefix,
                run);
        Rehearsal rehearsal = scenarioService().rehearse(scenarios.request(), options);
        RehearsalFolder.save(rehearsal, out, overwrite);
        print(
                rehearsal,
                RehearsalJson.of(rehearsal),
                ScenarioCsv::write,
                (shown, text) -> text.print(ScenarioText.text(shown, out)));
    }
}
