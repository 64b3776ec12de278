package org.billwright.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.Grader;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.grading.Status;
import org.billwright.certification.listing.GradeListing;
import org.billwright.certification.listing.GradesJson;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.rules.RuleSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "certify",
        description = "Grade the files that a utility and a supplier exchanged against the scenarios.")
final class CertifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private PathArguments paths;

    @Mixin
    private ScenarioOptions scenarios = new ScenarioOptions();

    @Option(names = "--scenario", paramLabel = "ID", split = ",", description = "Grade only this scenario. Repeatable.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--assign",
            paramLabel = "SCENARIO=ACCOUNT",
            description = "Grade the scenario on this account alone. Repeatable.")
    private Map<String, String> accounts = new LinkedHashMap<>();

    @Option(
            names = "--supplier",
            paramLabel = "DUNS",
            description = "Whose traffic to grade. The default is the supplier that most files name.")
    private @Nullable String supplier;

    @Option(names = "--end-to-end", description = "The supplier is new, so it may not skip the lead-in frames.")
    private boolean endToEnd;

    @Option(
            names = "--frames",
            description = "In text, show every scenario's frames, not only those that need attention.")
    private boolean frames;

    @Mixin
    private FormatOption format = new FormatOption();

    @Mixin
    private RuleSetSource source = new RuleSetSource();

    CertifyCommand(Terminal terminal) {
        this.terminal = terminal;
        this.paths = new PathArguments(terminal);
    }

    @Override
    public Integer call() throws IOException {
        RuleSet ruleSet = source.get();
        ScenarioList list = scenarios.list(ruleSet);
        Grades grades;
        try (PathArguments given = paths) {
            List<ExchangedFile> files = given.expandDeep().stream()
                    .map(input -> new ExchangedFile(input.shown(), input.file()))
                    .toList();
            grades = new Grader(ruleSet)
                    .grade(new GradingRequest(list, files, only, accounts, List.of(), supplier, endToEnd));
        }
        grades.unreadable().forEach(terminal::warn);
        switch (format.get()) {
            case TEXT -> terminal.out().print(GradeListing.text(grades, frames));
            case JSON -> terminal.printJson(GradesJson.of(grades));
            case CSV -> GradeListing.csv(grades, terminal.out());
        }
        return !grades.unreadable().isEmpty()
                ? Exit.UNABLE
                : grades.count(Status.FAILED) > 0 ? Exit.FAULTS : Exit.CLEAN;
    }
}
