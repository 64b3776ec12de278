package org.billwright.cli.options;

import java.nio.file.Path;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.billwright.app.Configuration;
import org.billwright.facts.Kind;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code --tables}, {@code --rules} and {@code --add-rules}: the one place that chooses which rules and tables judge. */
public final class RuleSetOptions {
    @Option(names = "--tables", paramLabel = "PATH", description = "Use this folder of CSV files, or this workbook.")
    private @Nullable Path tablesPath;

    @Mixin
    private RulesOptions rules = new RulesOptions();

    public @Nullable Path tablesPath() {
        return tablesPath;
    }

    public boolean ownRules() {
        return rules.given();
    }

    public Rules rules() {
        return rules.get();
    }

    /** For a server, whose notes belong in its log. */
    public Rules rules(Consumer<String> notes) {
        return rules.get(notes);
    }

    public Configuration configuration(Clock clock) {
        return new Configuration(rules(), tablesPath == null ? null : Tables.read(tablesPath), clock);
    }

    /** Loads the rules and the shipped tables while the caller opens the ledger. A failure is left for whoever next asks for them, and reports it. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public static void preload(Rules rules) {
        CompletableFuture.runAsync(Tables::shipped);
        CompletableFuture.runAsync(() -> rules.acceptance(Kind.INVOICE.set()));
    }
}
