package org.billwright.cli.accounts;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.json.ExceptionsJson;
import org.billwright.output.text.ExceptionsText;
import org.billwright.tables.exceptions.ExceptionKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "exceptions",
        description =
                "List what is still open past its time: unbilled usage, unpaid invoices, uncorrected rejects, holds and more.")
public final class ExceptionsCommand extends AccountDataCommand.AsOf {
    private static final int DEFAULT_TEXT_LIMIT = 20;

    @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
    private @Nullable String utility;

    @Option(names = "--supplier", paramLabel = "DUNS", description = "Only this supplier's.")
    private @Nullable String supplier;

    @Option(names = "--account", paramLabel = "NUMBER", description = "Only this account's.")
    private @Nullable String account;

    @Option(
            names = "--exception",
            paramLabel = "KIND",
            split = ",",
            description = "Only these, as the exceptions table names them: invoice-unpaid, hold-undecided...")
    private List<ExceptionKind> kinds = new ArrayList<>();

    @Option(names = "--sort", paramLabel = "age|amount|account", description = "The oldest come first by default.")
    private ExceptionStore.Order order = ExceptionStore.Order.AGE;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "List at most so many; the totals still count all. Text lists 20 of each kind by default.")
    private @Nullable Integer limit;

    @Option(names = "--totals", description = "Print only the totals.")
    private boolean totalsOnly;

    @Override
    protected void run() throws IOException {
        if (limit != null && limit < 1) {
            throw BillwrightException.invalid("--limit must be 1 or more. For no rows, give --totals.");
        }
        ExceptionScope scope = new ExceptionScope(utility, test, supplier, account, asOf());
        long most = totalsOnly
                ? 0
                : limit != null ? limit : format == OutputFormat.TEXT ? DEFAULT_TEXT_LIMIT : Long.MAX_VALUE;
        terminal().status("Looking through the ledger...");
        try (Application app = open(data.existing());
                ExceptionReport report = app.accounts().exceptions(scope, set.overrides())) {
            terminal().status("");
            switch (format) {
                case JSON -> terminal().printJson(ExceptionsJson.of(report, kinds, order, most));
                case CSV -> printCsv(report, most);
                case TEXT -> new ExceptionsText(report, out()).print(kinds, order, (int) most);
            }
        }
    }

    private void printCsv(ExceptionReport report, long most) {
        if (totalsOnly) {
            AccountCsv.EXCEPTION_TOTALS.write(report.totals(kinds), out());
        } else {
            report.forEach(kinds, order, most, AccountCsv.EXCEPTIONS.open(out()));
        }
        report.notes().forEach(this::warn);
    }
}
