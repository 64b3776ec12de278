package org.billwright.cli.certification;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.journal.NewCertification;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.terminal.Terminal;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.TempFiles;
import org.billwright.evaluation.files.ZipExpander;
import org.billwright.rules.RuleSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "certify",
        description = {
            "Grade the files that a utility and a supplier exchanged against the scenarios.",
            "With --data, the files join the kept certification of these parties and this phase, which is created if there is none."
        })
public final class CertifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private PathArguments paths;

    @Mixin
    private ScenarioOptions scenarios = new ScenarioOptions();

    @Option(
            names = "--assign",
            paramLabel = "SCENARIO=ACCOUNT",
            description = "Grade the scenario on this account alone. Repeatable.")
    private Map<String, String> accounts = new LinkedHashMap<>();

    @Option(
            names = "--supplier",
            paramLabel = "DUNS",
            description = "Whose traffic to grade. The default is the supplier that most files name.")
    private @Nullable String duns;

    @Mixin
    private SupplierOptions supplier = new SupplierOptions();

    @Mixin
    private GradesOptions output;

    @Mixin
    private CertificationOptions desk;

    @Mixin
    private AuthorOption author = new AuthorOption();

    @Option(
            names = "--dry-run",
            description = "With --data, grade the files with those that are kept, and keep nothing.")
    private boolean dryRun;

    CertifyCommand(Terminal terminal) {
        this.terminal = terminal;
        this.paths = new PathArguments(terminal);
        this.output = new GradesOptions(terminal);
        this.desk = new CertificationOptions(terminal);
    }

    @Override
    public Integer call() throws IOException {
        output.check();
        try (PathArguments given = paths) {
            return desk.keeps() ? keep(given) : grade(given);
        }
    }

    private int grade(PathArguments given) throws IOException {
        RuleSet ruleSet = desk.ruleSet();
        ScenarioList list = scenarios.list(ruleSet);
        try (TempFiles copies = TempFiles.forCertification()) {
            GradingRequest request = new GradingRequest(
                    list,
                    unzipped(exchanged(given), new ZipExpander(copies)),
                    output.only(),
                    accounts,
                    List.of(),
                    duns,
                    supplier.endToEnd());
            return output.show(new Grader(ruleSet).grade(request), supplier.name());
        }
    }

    private List<ExchangedFile> unzipped(List<ExchangedFile> given, ZipExpander zips) {
        List<ExchangedFile> files = new ArrayList<>();
        for (ExchangedFile file : given) {
            for (IncomingFile entry : zips.filesIn(file.name(), file.path())) {
                if (entry instanceof IncomingFile.OnDisk copy) {
                    files.add(new ExchangedFile(copy.place(), copy.file()));
                } else if (entry instanceof IncomingFile.Unreadable failed) {
                    terminal.warn(failed.reason());
                    // Given the zip in its stead, the grader counts it among the files that it could not read.
                    files.add(new ExchangedFile(failed.place(), file.path()));
                }
            }
        }
        return files;
    }

    private int keep(PathArguments given) throws IOException {
        NewCertification opening = supplier.opening(scenarios, duns);
        List<ExchangedFile> files = exchanged(given);
        return desk.create(dryRun, kept -> {
            output.checkAgainst(() -> kept.scenarios(opening.utility(), opening.phase(), opening.terms()));
            return output.show(kept.carryOn(opening, files, accounts, author.get(), dryRun), dryRun);
        });
    }

    static List<ExchangedFile> exchanged(PathArguments given) throws IOException {
        return given.expandDeep().stream()
                .map(input -> new ExchangedFile(input.shown(), input.file()))
                .toList();
    }
}
