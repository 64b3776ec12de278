package org.billwright.cli.certification;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.billwright.app.ScenarioService;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.GradingRequest;
import org.billwright.certification.journal.NewCertification;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.Subcommand;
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
public final class CertifyCommand extends Subcommand {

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
    private GradesOptions output;

    @Mixin
    private CertificationOptions ledger;

    @Mixin
    private AuthorOption author;

    @Option(
            names = "--dry-run",
            description = "With --data, grade the files with those that are kept, and keep nothing.")
    private boolean dryRun;

    @Override
    public Integer call() throws IOException {
        output.check();
        try (PathArguments given = paths) {
            return ledger.namesLedger() ? store(given) : grade(given);
        }
    }

    private int grade(PathArguments given) throws IOException {
        ScenarioService service = ledger.scenariosOnly();
        GradingRequest request = new GradingRequest(
                service.list(scenarios.request()),
                exchanged(given),
                output.only(),
                accounts,
                List.of(),
                duns,
                supplier.endToEnd());
        return output.show(service.grade(request, terminal()::warn), supplier.name());
    }

    private int store(PathArguments given) throws IOException {
        NewCertification request = supplier.newCertification(scenarios.request(), duns);
        List<ExchangedFile> files = exchanged(given);
        return ledger.create(dryRun, certifications -> {
            output.checkAgainst(() -> certifications.scenarios(request.utility(), request.phase(), request.terms()));
            return output.show(certifications.addToLatest(request, files, accounts, author.get(), dryRun), dryRun);
        });
    }

    static List<ExchangedFile> exchanged(PathArguments given) throws IOException {
        return given.expandDeep().stream()
                .map(input -> new ExchangedFile(input.shown(), input.file()))
                .toList();
    }
}
