package org.billwright.cli.options;

import java.nio.file.Path;
import java.time.Clock;
import org.billwright.app.Configuration;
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

    public Configuration configuration(Clock clock) {
        return new Configuration(rules(), tablesPath == null ? null : Tables.read(tablesPath), clock);
    }
}
