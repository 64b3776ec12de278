package org.billwright.cli.evaluate;

import java.util.concurrent.CompletableFuture;
import org.billwright.facts.Kind;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;

/** Loads the acceptance rules while the caller opens the ledger and reads the tables: each takes a second or so. */
public final class RulePreloader {
    private RulePreloader() {}

    /** Most of the work serves every set. A failure is left for whoever next asks for the rules, and reports it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void acceptance(Rules rules) {
        CompletableFuture.runAsync(() -> new RuleSet(rules, Tables.shipped()).acceptance(Kind.INVOICE));
    }
}
