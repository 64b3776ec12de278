package org.billwright.cli.corrections;

import picocli.CommandLine.Command;

@Command(
        name = "corrections",
        description = "Release or reject a hold, override a verdict, or void a file. Nothing is erased.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CorrectCommand.Release.class,
            CorrectCommand.Reject.class,
            CorrectCommand.Accept.class,
            CorrectCommand.VoidFile.class,
            CorrectionsListCommand.class,
            CorrectionReplyCommand.class
        })
public final class CorrectionsCommand {}
