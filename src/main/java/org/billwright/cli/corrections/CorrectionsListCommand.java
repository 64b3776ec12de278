package org.billwright.cli.corrections;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.csv.CorrectionCsv;
import org.billwright.output.text.CorrectionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the corrections that have been made, the latest first.")
final class CorrectionsListCommand extends Subcommand {

    @Parameters(arity = "0..1", paramLabel = "EVALUATION", description = "Only those of this recorded file.")
    private @Nullable String evaluation;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        try (Application app = open(data.existing())) {
            String id = evaluation == null
                    ? null
                    : app.evaluations().get(evaluation).evaluation().id();
            List<Correction> corrections = app.corrections().list(id, 0, Integer.MAX_VALUE);
            switch (format.get()) {
                case JSON -> terminal().printJson(corrections);
                case CSV -> CorrectionCsv.CORRECTIONS.write(corrections, out());
                case TEXT -> CorrectionText.print(corrections, out());
            }
        }
        return ExitStatus.CLEAN;
    }
}
