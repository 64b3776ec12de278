package org.billwright.cli.setup;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.output.Formats;
import org.billwright.output.OutputFormat;
import org.billwright.output.json.CompanyJson;
import org.billwright.output.text.ControlEscapingWriter;
import org.billwright.tables.sheets.CsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Show the company that the ledger answers for.")
final class CompanyShowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    CompanyShowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Ledger ledger = data.openExisting()) {
            CompanyLog.Change latest = new CompanyLog(ledger)
                    .latest()
                    .orElseThrow(() -> BillwrightException.notFound("No company has been set in " + data.place()
                            + ". Set it with: billwright company set --duns DUNS --name NAME --role supplier|utility"));
            print(CompanyJson.of(latest), format.get(), terminal);
        }
        return ExitStatus.CLEAN;
    }

    static void print(CompanyJson company, OutputFormat format, Terminal terminal) {
        String duns = String.join(", ", company.duns());
        switch (format) {
            case JSON -> terminal.printJson(company);
            case CSV -> {
                CsvWriter csv = new CsvWriter(terminal.out());
                csv.row("duns", "name", "role", "reply_numbers", "author", "set_at");
                csv.row(
                        duns,
                        company.name(),
                        company.role(),
                        company.replyNumbers(),
                        company.author(),
                        company.setAt());
            }
            case TEXT -> {
                PrintWriter out = terminal.out();
                out.println(company.name() + ", a " + company.role().label());
                out.println("  DUNS:           " + duns);
                out.println("  Reply numbers:  " + Objects.toString(company.replyNumbers(), "no range of their own"));
                out.println("  Set:            " + Formats.timeWithZone(company.setAt()) + " by "
                        + ControlEscapingWriter.oneLine(company.author()));
            }
        }
    }
}
