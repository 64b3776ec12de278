package org.billwright.cli.setup;

import java.util.List;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.SetOption;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.UtilityJson;
import org.billwright.output.text.SetupText;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "utilities",
        description = "List the utilities, or show how one of them does business.",
        subcommands = UtilitiesAddCommand.class)
public final class UtilitiesCommand extends RuleSetCommand {

    @Parameters(paramLabel = "ID", arity = "0..1", description = "Show this utility's whole row.")
    private @Nullable String id;

    @Mixin
    private SetOption set;

    @Override
    protected void run() {
        Utilities utilities = scenarioService().utilities(set.overrides());
        UtilityProfile one = id == null ? null : utilities.byId(id);
        List<UtilityProfile> listed = one == null ? utilities.all() : List.of(one);
        switch (format) {
            case TEXT -> out().print(one == null ? SetupText.text(listed) : SetupText.text(one));
            case JSON ->
                terminal()
                        .printJson(
                                one == null
                                        ? listed.stream().map(UtilityJson::of).toList()
                                        : UtilityJson.of(one));
            case CSV -> SetupCsv.UTILITIES.write(listed, out());
        }
    }
}
