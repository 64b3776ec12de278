package org.billwright.cli.options;

import org.billwright.ledger.Ledger;
import org.billwright.rules.RuleSet;
import picocli.CommandLine.Mixin;

/** The rules and tables for a command that keeps nothing. A data folder only supplies the tables published there. */
public final class RuleSetSource {
    @Mixin
    private DataOption data = new DataOption();

    @Mixin
    private RuleSetOptions options = new RuleSetOptions();

    public RuleSet get() {
        if (!data.holdsLedger()) {
            return options.inForce(null).get();
        }
        try (Ledger ledger = data.openExisting()) {
            return options.inForce(ledger).get();
        }
    }
}
