package org.billwright.cli.tables;

import picocli.CommandLine.Command;

@Command(
        name = "tables",
        description = "Edit the decision tables: export, check, preview, publish and restore.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            TablesExportCommand.class,
            TablesCheckCommand.class,
            TablesImpactCommand.class,
            TablesPublishCommand.class,
            TablesHistoryCommand.class,
            TablesRestoreCommand.class
        })
public final class TablesCommand {}
