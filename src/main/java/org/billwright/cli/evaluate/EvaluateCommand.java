package org.billwright.cli.evaluate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.app.EvaluationService;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.evaluate.EvaluationBatch.FailOn;
import org.billwright.cli.options.AsOption;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.output.EvaluationReport;
import org.billwright.output.csv.EvaluationCsv;
import org.billwright.output.json.EvaluationJsonArray;
import org.billwright.output.text.EvaluationText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Judges files, and reports them in the order given. */
@Command(
        name = "evaluate",
        description = "Judge X12 files, say what is wrong with them, and write the replies.",
        sortOptions = false,
        abbreviateSynopsis = true,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:Nothing was rejected or held. See --fail-on.",
            "1:Something was rejected, in whole or in part, or held.",
            "2:A file could not be read, or the command could not do its job."
        })
public final class EvaluateCommand extends RuleSetCommand {

    @Mixin
    private PathArguments paths;

    @Option(
            names = "--utility",
            paramLabel = "ID",
            description = "Judge by this utility's rules. By default its DUNS number in each transaction says which.")
    private @Nullable String utility;

    @Mixin
    private AsOption as;

    @Option(names = "--replies", paramLabel = "DIR", description = "Write the 997, 824 and 814 replies there.")
    private @Nullable Path repliesFolder;

    @Option(
            names = "--received-at",
            paramLabel = "TIME|now",
            description =
                    "When the files arrived, such as 2026-02-03T09:30. By default, the date and time in each ISA.")
    private @Nullable String receivedAt;

    @Option(names = "--dry-run", description = "Read history, and record nothing.")
    private boolean dryRun;

    @Option(names = "--again", description = "Of a file already recorded, judge afresh what was not posted.")
    private boolean again;

    @Option(
            names = "--order",
            paramLabel = "given|sent",
            description = "Judge the files as given (the default), or as they were sent. A zip's always go by sent.")
    private EvaluationBatch.FileOrder order = EvaluationBatch.FileOrder.GIVEN;

    @Option(
            names = "--fail-on",
            paramLabel = "LEVEL",
            description = "What gives exit status 1: reject (the default), also unchecked, or also warn.")
    private FailOn failOn = FailOn.REJECT;

    @Mixin
    private SetOption set;

    @Override
    protected void run() throws IOException {
        String duns = as.duns();
        EvaluationOptions options = new EvaluationOptions(
                utility,
                duns == null ? null : List.of(duns),
                receivedAt == null ? null : DateArguments.instant("--received-at", receivedAt, clock()),
                set.overrides(),
                again,
                AuthorOption.login());
        RuleSetOptions.preload(ruleSet.rules());
        try (PathArguments open = paths) {
            List<PathArguments.Input> inputs = open.expand();
            ReplyFolder replies = repliesFolder == null ? null : ReplyFolder.create(repliesFolder);
            if (dryRun && data.namesNewLedger()) {
                warn("There is no history in " + data.optional() + ", so this dry run starts from none.");
            }
            LedgerLocation location = dryRun ? data.existingOrNowhere() : data.optional();
            try (Application app = open(location);
                    EvaluationService.DryRun unrecorded =
                            dryRun && app.evaluations().records()
                                    ? app.evaluations().dryRun()
                                    : null) {
                EvaluationService evaluations = unrecorded == null ? app.evaluations() : unrecorded.evaluations();
                exitStatus = new EvaluationBatch(terminal(), app, evaluations, options, replies, failOn)
                        .evaluate(inputs, order, report());
            }
        }
    }

    private EvaluationReport report() throws IOException {
        return switch (format) {
            case TEXT -> new EvaluationText(out(), dryRun);
            case JSON -> new EvaluationJsonArray(out());
            case CSV -> new EvaluationCsv(out());
        };
    }
}
