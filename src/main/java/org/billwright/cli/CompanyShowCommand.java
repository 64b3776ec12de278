package org.billwright.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.facts.Refusal;
import org.billwright.ledger.CompanyLog;
import org.billwright.ledger.Ledger;
import org.billwright.tables.sheets.CsvWriter;
import org.billwright.web.CompanyJson;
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
                    .orElseThrow(() -> Refusal.notFound("No company has been set in " + data.place()
                            + ". Set it with: billwright company set --duns DUNS --name NAME --role supplier|utility"));
            print(CompanyJson.of(latest), format.get(), terminal);
        }
        return Exit.CLEAN;
    }

    static void print(CompanyJson company, Format format, Terminal terminal) {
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
                out.println("  Set:            " + Wording.time(company.setAt()) + " by "
                        + InertWriter.oneLine(company.author()));
            }
        }
    }
}
