package org.billwright.cli.tables;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.json.VersionJson;
import org.billwright.output.text.TablesText;
import org.billwright.publishing.Publisher;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "history",
        description = "List the published versions, the latest first, each with the cells that it changed.")
final class TablesHistoryCommand extends PublishingCommand {

    @Parameters(
            arity = "0..1",
            paramLabel = "VERSION",
            description = "Show only this one: a number, or an evaluation's rule set.")
    private @Nullable String only;

    @Override
    protected void run() {
        if (!data.given()) {
            warn("Versions are kept in a data folder. Name yours with --data DIR.");
        }
        try (Application app = openToRead()) {
            Publisher publisher = app.publisher();
            List<TableVersion> versions = only == null ? publisher.history() : List.of(publisher.version(only));
            switch (format) {
                case JSON ->
                    terminal()
                            .printJson(versions.stream()
                                    .map(version ->
                                            VersionJson.of(publisher.publication(version), publisher, Rules.shipped()))
                                    .toList());
                case CSV -> TablesCsv.write(versions.stream().map(publisher::publication), out());
                case TEXT ->
                    versions.forEach(version -> out().print(TablesText.of(
                            publisher.publication(version), publisher.inForce().version())));
            }
            mentionShippedRows(app);
        }
    }
}
