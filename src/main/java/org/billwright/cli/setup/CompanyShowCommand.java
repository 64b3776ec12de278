package org.billwright.cli.setup;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.CompanyJson;
import org.billwright.output.text.SetupText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "show", description = "Show the company that the ledger answers for.")
final class CompanyShowCommand extends Subcommand {

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        try (Application app = open(data.existing())) {
            CompanyLog.Change latest = app.company()
                    .latest()
                    .orElseThrow(() -> BillwrightException.notFound("No company has been set in " + data.optional()
                            + ". Set it with: billwright company set --duns DUNS --name NAME --role supplier|utility"));
            print(CompanyJson.of(latest), format.get(), terminal());
        }
        return ExitStatus.CLEAN;
    }

    static void print(CompanyJson company, OutputFormat format, Terminal terminal) {

        switch (format) {
            case JSON -> terminal.printJson(company);
            case CSV -> SetupCsv.COMPANY.write(List.of(company), terminal.out());
            case TEXT -> SetupText.print(company, terminal.out());
        }
    }
}
