package org.billwright.cli.options;

import java.nio.file.Path;
import java.time.Clock;
import java.util.function.Supplier;
import org.billwright.ledger.Ledger;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.publishing.Publisher;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --tables} and {@code --rules}: the one place that chooses which rules and tables judge. */
public final class RuleSetOptions {
    @Option(names = "--tables", paramLabel = "PATH", description = "Use this folder of CSV files, or this workbook.")
    private @Nullable Path tablesPath;

    @Option(names = "--rules", paramLabel = "DIR", description = "Use this folder of DRL.")
    private @Nullable Path rulesFolder;

    private @Nullable Rules rules;

    public @Nullable Path tablesPath() {
        return tablesPath;
    }

    public boolean ownRules() {
        return rulesFolder != null;
    }

    public Rules rules() {
        if (rules == null) {
            rules = rulesFolder == null ? Rules.shipped() : Rules.read(rulesFolder);
        }
        return rules;
    }

    /**
     * The rule set in force whenever it is asked.
     *
     * @param ledger that of the data folder, never a trial of it; null or a scratch ledger where there is none
     */
    public Supplier<RuleSet> inForce(@Nullable Ledger ledger) {
        if (tablesPath == null && ledger != null && ledger.kept()) {
            return new PublishedRuleSet(rules(), new Publisher(ledger, Clock.systemUTC()));
        }
        RuleSet fixed = new RuleSet(rules(), tablesPath == null ? Tables.shipped() : Tables.read(tablesPath));
        return () -> fixed;
    }
}
