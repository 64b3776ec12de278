package org.billwright.cli.certification;

import java.io.IOException;
import org.billwright.app.Application;
import org.billwright.app.LedgerLocation;
import org.billwright.app.ScenarioService;
import org.billwright.certification.journal.Certifications;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.terminal.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command on kept certifications needs: the ledger, the rules and the tables. */
final class CertificationOptions {
    /** Work on the certifications of an open ledger. It returns the exit status. */
    interface Work {
        int on(Certifications certifications) throws IOException;
    }

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private RuleSetOptions ruleSet = new RuleSetOptions();

    boolean namesLedger() {
        return data.given();
    }

    /** For grading that keeps nothing. */
    ScenarioService scenariosOnly() {
        return Application.scenariosOnly(
                LedgerLocation.NOWHERE, ruleSet.configuration(Terminal.of(spec).clock()));
    }

    /** The ledger is made if need be, except for a dry run. */
    int create(boolean dryRun, Work work) throws IOException {
        return run(dryRun ? data.existingOrNowhere() : data.required(), work);
    }

    int open(Work work) throws IOException {
        return run(data.existing(), work);
    }

    private int run(LedgerLocation location, Work work) throws IOException {
        try (Application app = Application.open(
                location, ruleSet.configuration(Terminal.of(spec).clock()))) {
            return work.on(app.certifications());
        }
    }
}
