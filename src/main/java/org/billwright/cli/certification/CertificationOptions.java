package org.billwright.cli.certification;

import java.io.IOException;
import org.billwright.certification.journal.Certifications;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.rules.RuleSet;
import picocli.CommandLine.Mixin;

/** What every command on kept certifications needs: the ledger, the tables, and who is at work. */
final class CertificationOptions {
    /** Work on the certifications of an open ledger. It returns the exit status. */
    interface Work {
        int on(Certifications certifications) throws IOException;
    }

    private final Terminal terminal;

    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private RuleSetOptions ruleSet = new RuleSetOptions();

    CertificationOptions(Terminal terminal) {
        this.terminal = terminal;
    }

    boolean keeps() {
        return data.given();
    }

    /** For grading that keeps nothing. */
    RuleSet ruleSet() {
        return ruleSet.inForce(null).get();
    }

    /** The ledger is made if need be, except for a dry run. */
    int create(boolean dryRun, Work work) throws IOException {
        return run(dryRun && !data.holdsLedger() ? Ledger.scratch() : data.open(), work);
    }

    int open(Work work) throws IOException {
        return run(data.openExisting(), work);
    }

    private int run(Ledger opened, Work work) throws IOException {
        try (Ledger ledger = opened) {
            return work.on(new Certifications(ledger, ruleSet.inForce(ledger), terminal.clock()));
        }
    }
}
