package org.billwright.cli.certification;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.app.Application;
import org.billwright.app.ScenarioService;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.journal.NewCertification;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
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
public final class CertifyCommand extends GradingCommand {

    @Mixin
    private PathArguments paths;

    @Mixin
    private ScenarioOptions scenarios;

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
    private SupplierOptions supplier;

    @Mixin
    private AuthorOption author;

    @Option(
            names = "--dry-run",
            description = "With --data, grade the files with those that are kept, and keep nothing.")
    private boolean dryRun;

    @Override
    void grade() throws IOException {
        try (PathArguments given = paths) {
            if (data.given()) {
                store(given);
            } else {
                gradeOnly(given);
            }
        }
    }

    private void gradeOnly(PathArguments given) throws IOException {
        ScenarioService service = scenarioService();
        GradingRequest request = new GradingRequest(
                service.list(scenarios.request()),
                exchanged(given),
                only,
                accounts,
                List.of(),
                duns,
                supplier.endToEnd,
                supplier.simulatedDates);
        show(service.grade(request, this::warn), supplier.name, () -> service.evidence(request.files()));
    }

    private void store(PathArguments given) throws IOException {
        refuseZip(dryRun);
        NewCertification request = supplier.newCertification(scenarios.request(), duns);
        List<ExchangedFile> files = exchanged(given);
        try (Application app = open(dryRun ? data.existingOrNowhere() : data.required())) {
            checkAgainst(() -> app.certifications().scenarios(request.utility(), request.phase(), request.terms()));
            show(
                    app.certifications(),
                    app.certifications().addToLatest(request, files, accounts, author.get(), dryRun),
                    dryRun);
        }
    }
}
