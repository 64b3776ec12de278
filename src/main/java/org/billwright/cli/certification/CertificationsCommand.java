package org.billwright.cli.certification;

import java.io.IOException;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.RuleSetCommand;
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
            CertificationJournalCommands.Fail.class,
            CertificationJournalCommands.Assign.class,
            CertificationJournalCommands.Amend.class,
            CertificationJournalCommands.Withdraw.class,
            CertificationJournalCommands.Close.class
        })
public final class CertificationsCommand {
    static final String ID = "The certification's number, as 'certifications list' shows it.";

    @Command(name = "add", description = "Add exchanged files to a certification, and grade it.")
    static final class Add extends GradingCommand {
        @Option(names = "--to", required = true, paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private PathArguments paths;

        @Option(names = "--dry-run", description = "Grade the files with those that are kept, and keep nothing.")
        private boolean dryRun;

        @Mixin
        private AuthorOption author;

        @Override
        void grade() throws IOException {
            refuseZip(dryRun);
            try (PathArguments given = paths;
                    Application app = open(data.existing())) {
                Certifications certifications = app.certifications();
                CertificationRecord record = certifications.record(id);
                checkAgainst(() -> certifications.scenarios(record.utility(), record.phase(), record.terms()));
                show(certifications, certifications.add(id, exchanged(given), author.get(), dryRun), dryRun);
            }
        }
    }

    @Command(name = "show", description = "Grade a certification as it stands, and write its report.")
    static final class Show extends GradingCommand {
        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Override
        void grade() throws IOException {
            try (Application app = open(data.existing())) {
                Certification certification = app.certifications().get(id);
                show(
                        app.certifications(),
                        certification,
                        null,
                        "Certification " + id + (certification.closed() ? ", closed" : ""));
            }
        }
    }

    @Command(name = "list", description = "List the certifications, the latest first.")
    static final class ListAll extends RuleSetCommand {

        @Option(names = "--utility", paramLabel = "ID", description = "Only those with this utility.")
        private @Nullable String utility;

        @Option(names = "--supplier", paramLabel = "DUNS", description = "Only those of this supplier.")
        private @Nullable String supplier;

        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                List<CertificationSummaryJson> all = app.certifications().ids(utility, supplier).stream()
                        .map(app.certifications()::record)
                        .map(CertificationSummaryJson::of)
                        .toList();
                print(all, CertificationCsv.CERTIFICATIONS::write, CertificationText::print);
            }
        }
    }

    @Command(name = "journal", description = "Show who added what to a certification, and when.")
    static final class Journal extends RuleSetCommand {

        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                List<EntryJson> entries = EntryJson.journal(app.certifications().record(id));
                print(entries, CertificationCsv.JOURNAL::write, CertificationText::printJournal);
            }
        }
    }
}
