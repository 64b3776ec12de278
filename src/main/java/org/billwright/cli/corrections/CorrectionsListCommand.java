package org.billwright.cli.corrections;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.history.Source;
import org.billwright.output.text.TextTable;
import org.billwright.tables.sheets.CsvWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the corrections that have been made, the latest first.")
final class CorrectionsListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "EVALUATION", description = "Only those of this recorded file.")
    private @Nullable String evaluation;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    CorrectionsListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Ledger ledger = data.openExisting()) {
            String id = evaluation == null
                    ? null
                    : ledger.evaluations().get(evaluation).evaluation().id();
            List<Correction> corrections = ledger.corrections().list(id, 0, Integer.MAX_VALUE);
            switch (format.get()) {
                case JSON -> terminal.printJson(corrections);
                case CSV -> printCsv(corrections, terminal);
                case TEXT -> printText(corrections);
            }
        }
        return ExitStatus.CLEAN;
    }

    /** As in "Rejected 810 INV1001 (SUM), in.x12, transaction 2 (evaluation ...)." */
    static String describe(Correction correction) {
        String source = new Source(
                        correction.evaluation(), correction.file(), correction.transaction(), correction.line())
                .words();
        String what = correction.set() == null
                ? ""
                : correction.set() + " " + Objects.toString(correction.reference(), "with no id")
                        + (correction.code() == null ? "" : " with code " + correction.code()) + ", in ";
        return correction.action().done() + " " + what + source + ".";
    }

    static void printCsv(List<Correction> corrections, Terminal terminal) {
        CsvWriter csv = new CsvWriter(terminal.out());
        csv.row(
                "number",
                "action",
                "evaluation",
                "file",
                "transaction",
                "line",
                "set",
                "reference",
                "account",
                "amount",
                "was",
                "code",
                "made_at",
                "author",
                "reason",
                "reply");
        corrections.forEach(each -> csv.row(
                each.number(),
                each.action(),
                each.evaluation(),
                each.file(),
                each.transaction(),
                each.line(),
                each.set(),
                each.reference(),
                each.account(),
                each.amount(),
                each.was(),
                each.code(),
                each.madeAt(),
                each.author(),
                each.reason(),
                each.reply()));
    }

    private void printText(List<Correction> corrections) {
        if (corrections.isEmpty()) {
            terminal.out().println("No corrections.");
            return;
        }
        TextTable table = new TextTable(">No.", "Date", "Author", "What");
        corrections.forEach(
                each -> table.row(each.number(), MarketTime.dateOf(each.madeAt()), each.author(), describe(each))
                        .remark(each.reason()));
        table.print(terminal.out());
    }
}
