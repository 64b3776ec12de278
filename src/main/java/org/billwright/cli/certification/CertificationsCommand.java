package org.billwright.cli.certification;

import java.io.IOException;
import java.util.List;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.csv.CertificationCsv;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.output.text.CertificationText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "certifications",
        description = "Keep a certification over weeks: its files, records, waivers and reports.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CertificationJournalCommands.Create.class,
            CertificationsCommand.Add.class,
            CertificationsCommand.Show.class,
            CertificationsCommand.ListAll.class,
            CertificationsCommand.Journal.class,
            CertificationJournalCommands.AddRecord.class,
            CertificationJournalCommands.Waive.class,
            CertificationJournalCommands.Assign.class,
            CertificationJournalCommands.Amend.class,
            CertificationJournalCommands.Withdraw.class
        })
public final class CertificationsCommand {
    static final String ID = "The certification's number, as 'certifications list' shows it.";

    @Command(name = "add", description = "Add exchanged files to a certification, and grade it.")
    static final class Add extends Subcommand {
        @Option(names = "--to", required = true, paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private PathArguments paths;

        @Option(names = "--dry-run", description = "Grade the files with those that are kept, and keep nothing.")
        private boolean dryRun;

        @Mixin
        private GradesOptions output;

        @Mixin
        private CertificationOptions ledger;

        @Mixin
        private AuthorOption author;

        @Override
        public Integer call() throws IOException {
            output.check();
            try (PathArguments given = paths) {
                return ledger.open(certifications -> {
                    CertificationRecord record = certifications.record(id);
                    output.checkAgainst(
                            () -> certifications.scenarios(record.utility(), record.phase(), record.terms()));
                    return output.show(
                            certifications.add(id, CertifyCommand.exchanged(given), author.get(), dryRun), dryRun);
                });
            }
        }
    }

    @Command(name = "show", description = "Grade a certification as it stands, and write its report.")
    static final class Show extends Subcommand {
        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private GradesOptions output;

        @Mixin
        private CertificationOptions ledger;

        @Override
        public Integer call() throws IOException {
            output.check();
            return ledger.open(certifications -> output.show(certifications.get(id), null, "Certification " + id));
        }
    }

    @Command(name = "list", description = "List the certifications, the latest first.")
    static final class ListAll extends Subcommand {

        @Option(names = "--utility", paramLabel = "ID", description = "Only those with this utility.")
        private @Nullable String utility;

        @Option(names = "--supplier", paramLabel = "DUNS", description = "Only those of this supplier.")
        private @Nullable String supplier;

        @Mixin
        private FormatOption format;

        @Mixin
        private CertificationOptions ledger;

        @Override
        public Integer call() throws IOException {
            return ledger.open(certifications -> {
                List<CertificationSummaryJson> all = certifications.ids(utility, supplier).stream()
                        .map(certifications::record)
                        .map(CertificationSummaryJson::of)
                        .toList();
                switch (format.get()) {
                    case TEXT -> out().print(CertificationText.text(all));
                    case JSON -> terminal().printJson(all);
                    case CSV -> CertificationCsv.CERTIFICATIONS.write(all, out());
                }
                return ExitStatus.CLEAN;
            });
        }
    }

    @Command(name = "journal", description = "Show who added what to a certification, and when.")
    static final class Journal extends Subcommand {

        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private FormatOption format;

        @Mixin
        private CertificationOptions ledger;

        @Override
        public Integer call() throws IOException {
            return ledger.open(certifications -> {
                List<EntryJson> entries = EntryJson.journal(certifications.record(id));
                switch (format.get()) {
                    case TEXT -> out().print(CertificationText.journalText(entries));
                    case JSON -> terminal().printJson(entries);
                    case CSV -> CertificationCsv.JOURNAL.write(entries, out());
                }
                return ExitStatus.CLEAN;
            });
        }
    }
}
