package org.billwright.cli.certification;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.certification.journal.EntrySelection;
import org.billwright.certification.scenarios.Choices;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.SetOption;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.CertificationCsv;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.output.report.KeptReports;
import org.billwright.output.text.CertificationText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands by which a person writes in a certification's journal. */
final class CertificationJournalCommands {
    private CertificationJournalCommands() {}

    /** Makes its change, and says how the certification then stands. */
    abstract static class Change extends RuleSetCommand {

        @Mixin
        private AuthorOption author;

        abstract Certification make(Certifications certifications, String author);

        @Override
        protected void run() {
            try (Application app = open(this instanceof Create ? data.required() : data.existing())) {
                Certification changed = make(app.certifications(), author.get());
                print(
                        List.of(CertificationSummaryJson.of(changed.record())),
                        CertificationJson.of(changed, null),
                        CertificationCsv.CERTIFICATIONS::write,
                        CertificationText::print);
                if (format == OutputFormat.TEXT) {
                    List<EntryJson> latest = EntryJson.latestChange(changed.record());
                    out().print(latest.size() == 1 ? "\nLatest entry\n" : "\nLatest " + latest.size() + " entries\n");
                    CertificationText.printJournal(latest, out());
                }
            }
        }
    }

    @Command(name = "create", description = "Start a certification for a utility and a supplier.")
    static final class Create extends Change {
        @Mixin
        private ScenarioOptions scenarios;

        @Option(
                names = "--supplier",
                required = true,
                paramLabel = "DUNS",
                description = "The supplier that is to be certified.")
        private String duns = "";

        @Mixin
        private SupplierOptions supplier;

        @Override
        Certification make(Certifications certifications, String author) {
            return certifications.create(supplier.newCertification(scenarios.request(), duns), author);
        }
    }

    /** The certification, the scenario and the day that a record, a waiver or a failure is about. */
    static final class Subject {
        @Parameters(index = "0", paramLabel = "ID", description = CertificationsCommand.ID)
        private int id;

        @Parameters(index = "1", paramLabel = "SCENARIO", description = "Such as RA003.")
        private String scenario = "";

        @Option(
                names = "--frame",
                paramLabel = "FRAME",
                description = "Only this frame. The default is the whole scenario.")
        private @Nullable String frame;

        @Option(names = "--date", paramLabel = "DATE", description = "When it happened. The default is today.")
        private @Nullable String date;

        Certification attest(Certifications certifications, Attestation.Type type, String author, String note) {
            return certifications.attest(
                    id,
                    new Attestation(
                            type,
                            scenario,
                            frame,
                            date == null ? certifications.today() : DateArguments.date("--date", date),
                            author,
                            note));
        }
    }

    @Command(name = "record", description = "Record what EDI cannot show, such as the penny test or a printed bill.")
    static final class AddRecord extends Change {
        @Mixin
        private Subject subject;

        @Option(names = "--note", required = true, paramLabel = "TEXT", description = "What was seen.")
        private String note = "";

        @Override
        Certification make(Certifications certifications, String author) {
            return subject.attest(certifications, Attestation.Type.RECORD, author, note);
        }
    }

    @Command(name = "waive", description = "Waive a scenario, or one frame of it.")
    static final class Waive extends Change {
        @Mixin
        private Subject subject;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why it is not owed.")
        private String reason = "";

        @Override
        Certification make(Certifications certifications, String author) {
            return subject.attest(certifications, Attestation.Type.WAIVER, author, reason);
        }
    }

    @Command(
            name = "fail",
            description = "Fail a scenario, or one frame of it, for a reason that the files do not show.")
    static final class Fail extends Change {
        @Mixin
        private Subject subject;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "What was wrong.")
        private String reason = "";

        @Override
        Certification make(Certifications certifications, String author) {
            return subject.attest(certifications, Attestation.Type.FAILURE, author, reason);
        }
    }

    @Command(name = "assign", description = "Grade a scenario on one account alone.")
    static final class Assign extends Change {
        @Parameters(index = "0", paramLabel = "ID", description = CertificationsCommand.ID)
        private int id;

        @Parameters(
                index = "1..*",
                arity = "1..*",
                paramLabel = "SCENARIO=ACCOUNT",
                description = "Such as RRI001=0012345678.")
        private Map<String, String> accounts = new LinkedHashMap<>();

        @Override
        Certification make(Certifications certifications, String author) {
            return certifications.assign(id, accounts, author);
        }
    }

    @Command(name = "amend", description = "Change what is to be tested. What is not given stays as it is.")
    static final class Amend extends Change {
        @Parameters(paramLabel = "ID", description = CertificationsCommand.ID)
        private int id;

        @Mixin
        private ChoiceOptions choices;

        @Mixin
        private SetOption set;

        @Mixin
        private SupplierOptions supplier;

        @Override
        Certification make(Certifications certifications, String author) {
            return certifications.amend(id, supplier.terms(choices.in(Choices.DEFAULT_PHASE), set.overrides()), author);
        }
    }

    @Command(name = "withdraw", description = "Take back entries of the journal. They stay there, and no longer count.")
    static final class Withdraw extends Change {
        @Parameters(index = "0", paramLabel = "ID", description = CertificationsCommand.ID)
        private int id;

        @Parameters(
                index = "1..*",
                paramLabel = "ENTRY",
                description = "Its number, as 'certifications journal' shows it, or a range such as 5-20.")
        private List<String> entries = new ArrayList<>();

        @Option(names = "--files", paramLabel = "PATTERN", description = "The files with such a name, as in 'march-*'.")
        private @Nullable String files;

        @Option(names = "--rehearsal", description = "The files that 'rehearse' wrote.")
        private boolean rehearsal;

        @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why it should not count.")
        private String reason = "";

        @Override
        Certification make(Certifications certifications, String author) {
            return certifications.withdraw(id, new EntrySelection(entries, files, rehearsal), reason, author);
        }
    }

    @Command(name = "close", description = "Make the grades, the rule set and the report final. This cannot be undone.")
    static final class Close extends Change {
        @Parameters(paramLabel = "ID", description = CertificationsCommand.ID)
        private int id;

        @Override
        Certification make(Certifications certifications, String author) {
            return certifications.close(id, author, new KeptReports(certifications));
        }
    }
}
