package org.billwright.cli;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import org.billwright.certification.kept.CertificationListing;
import org.billwright.certification.kept.CertificationSummary;
import org.billwright.certification.kept.EntryJson;
import org.billwright.ledger.CertificationRecord;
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
            CertificationChanges.Create.class,
            CertificationsCommand.Add.class,
            CertificationsCommand.Show.class,
            CertificationsCommand.ListAll.class,
            CertificationsCommand.Journal.class,
            CertificationChanges.AddRecord.class,
            CertificationChanges.Waive.class,
            CertificationChanges.Assign.class,
            CertificationChanges.Amend.class,
            CertificationChanges.Withdraw.class
        })
final class CertificationsCommand {
    static final String ID = "The certification's number, as 'certifications list' shows it.";

    @Command(name = "add", description = "Add exchanged files to a certification, and grade it.")
    static final class Add implements Callable<Integer> {
        @Option(names = "--to", required = true, paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private PathArguments paths;

        @Option(names = "--dry-run", description = "Grade the files with those that are kept, and keep nothing.")
        private boolean dryRun;

        @Mixin
        private GradesOutput output;

        @Mixin
        private CertificationDesk desk;

        @Mixin
        private AuthorOption author = new AuthorOption();

        Add(Terminal terminal) {
            this.paths = new PathArguments(terminal);
            this.output = new GradesOutput(terminal);
            this.desk = new CertificationDesk(terminal);
        }

        @Override
        public Integer call() throws IOException {
            output.check();
            try (PathArguments given = paths) {
                return desk.open(kept -> {
                    CertificationRecord record = kept.record(id);
                    output.checkAgainst(() -> kept.scenarios(record.utility(), record.phase(), record.terms()));
                    return output.show(kept.add(id, CertifyCommand.exchanged(given), author.get(), dryRun), dryRun);
                });
            }
        }
    }

    @Command(name = "show", description = "Grade a certification as it stands, and write its report.")
    static final class Show implements Callable<Integer> {
        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private GradesOutput output;

        @Mixin
        private CertificationDesk desk;

        Show(Terminal terminal) {
            this.output = new GradesOutput(terminal);
            this.desk = new CertificationDesk(terminal);
        }

        @Override
        public Integer call() throws IOException {
            output.check();
            return desk.open(kept -> output.show(kept.get(id), null, "Certification " + id));
        }
    }

    @Command(name = "list", description = "List the certifications, the latest first.")
    static final class ListAll implements Callable<Integer> {
        private final Terminal terminal;

        @Option(names = "--utility", paramLabel = "ID", description = "Only those with this utility.")
        private @Nullable String utility;

        @Option(names = "--supplier", paramLabel = "DUNS", description = "Only those of this supplier.")
        private @Nullable String supplier;

        @Mixin
        private FormatOption format = new FormatOption();

        @Mixin
        private CertificationDesk desk;

        ListAll(Terminal terminal) {
            this.terminal = terminal;
            this.desk = new CertificationDesk(terminal);
        }

        @Override
        public Integer call() throws IOException {
            return desk.open(kept -> {
                List<CertificationSummary> all = kept.ids(utility, supplier).stream()
                        .map(kept::record)
                        .map(CertificationSummary::of)
                        .toList();
                switch (format.get()) {
                    case TEXT -> terminal.out().print(CertificationListing.text(all));
                    case JSON -> terminal.printJson(all);
                    case CSV -> CertificationListing.csv(all, terminal.out());
                }
                return Exit.CLEAN;
            });
        }
    }

    @Command(name = "journal", description = "Show who added what to a certification, and when.")
    static final class Journal implements Callable<Integer> {
        private final Terminal terminal;

        @Parameters(paramLabel = "ID", description = ID)
        private int id;

        @Mixin
        private FormatOption format = new FormatOption();

        @Mixin
        private CertificationDesk desk;

        Journal(Terminal terminal) {
            this.terminal = terminal;
            this.desk = new CertificationDesk(terminal);
        }

        @Override
        public Integer call() throws IOException {
            return desk.open(kept -> {
                List<EntryJson> entries = EntryJson.journal(kept.record(id));
                switch (format.get()) {
                    case TEXT -> terminal.out().print(CertificationListing.journalText(entries));
                    case JSON -> terminal.printJson(entries);
                    case CSV -> CertificationListing.journalCsv(entries, terminal.out());
                }
                return Exit.CLEAN;
            });
        }
    }
}
