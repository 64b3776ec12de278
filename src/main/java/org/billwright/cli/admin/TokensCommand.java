package org.billwright.cli.admin;

import picocli.CommandLine.Command;

/** Works on the ledger directly, so whoever may read the data folder can always get back in. */
@Command(
        name = "tokens",
        description = "Create, list and revoke the tokens by which people and programs use the server.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {TokensCreateCommand.class, TokensListCommand.class, TokensRevokeCommand.class})
public final class TokensCommand {}
