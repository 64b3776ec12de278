package org.billwright.cli;

import picocli.CommandLine.Command;

@Command(
        name = "accounts",
        description = "Import a roster of accounts, find an account, or print its statement.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {AccountsImportCommand.class, AccountsListCommand.class, StatementCommand.class})
final class AccountsCommand {}
