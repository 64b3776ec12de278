package org.billwright.cli.accounts;

import picocli.CommandLine.Command;

@Command(
        name = "accounts",
        description = "Import a roster of accounts, find an account, or print its statement.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {AccountsImportCommand.class, AccountsListCommand.class, StatementCommand.class})
public final class AccountsCommand {}
