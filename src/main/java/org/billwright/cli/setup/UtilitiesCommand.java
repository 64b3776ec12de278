package org.billwright.cli.setup;

import java.util.List;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorshipOptions;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.tables.PublishingCommand;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.UtilityJson;
import org.billwright.output.text.SetupText;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.Publication;
import org.billwright.publishing.UtilityAddition;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "utilities",
        description = "List the utilities, or show how one of them does business.",
        subcommands = UtilitiesCommand.AddUtility.class)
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

    @Command(
            name = "add",
            description = "Add a DUNS number to a utility, or add a new utility, as a new version of the tables.",
            customSynopsis = {
                "billwright utilities add --duns DUNS --id ID --data DIR",
                "   or: billwright utilities add --duns DUNS --name NAME --market ID [--id ID] --data DIR"
            },
            sortOptions = false)
    static final class AddUtility extends PublishingCommand {

        @Option(
                names = "--duns",
                paramLabel = "DUNS",
                required = true,
                description = "The number by which files name it.")
        private String duns = "";

        @Option(
                names = "--id",
                paramLabel = "ID",
                description = "Alone, a utility that is listed already. With --name, the new one's id.")
        private @Nullable String id;

        @Option(names = "--name", paramLabel = "NAME", description = "The name of a new utility.")
        private @Nullable String name;

        @Option(names = "--market", paramLabel = "ID", description = "The market whose guides a new utility follows.")
        private @Nullable String market;

        @Mixin
        private AuthorshipOptions authorship;

        @Override
        protected void run() {
            UtilityAddition addition = new UtilityAddition(duns, id, name, market);
            Authorship by = authorship.get();
            try (Application app = openToPublish()) {
                Optional<Publication> published = addition.publish(app.publisher(), by);
                report(app, published);
                if (published.isPresent() && format == OutputFormat.TEXT) {
                    out().println("To judge its files that were recorded unchecked, evaluate them with --again.");
                }
            }
        }
    }
}
