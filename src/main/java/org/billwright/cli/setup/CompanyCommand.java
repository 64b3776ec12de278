package org.billwright.cli.setup;

import picocli.CommandLine.Command;

@Command(
        name = "company",
        description = "Say who you are, so that only files sent to you are answered.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {CompanySetCommand.class, CompanyShowCommand.class})
public final class CompanyCommand {}
