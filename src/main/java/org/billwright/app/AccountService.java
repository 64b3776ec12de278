package org.billwright.app;

import java.time.Clock;
import java.time.Instant;
import java.util.function.Supplier;
import org.billwright.accounts.exceptions.ExceptionFinder;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionScope;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.roster.RosterImporter;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementBuilder;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.jspecify.annotations.Nullable;

/** Rosters, statements and exceptions. */
public final class AccountService {
    private final Ledger ledger;
    private final Supplier<RuleSet> inForce;
    private final Clock clock;
    private final ExceptionFinder exceptions;

    AccountService(Ledger ledger, Supplier<RuleSet> inForce, Clock clock) {
        this.ledger = ledger;
        this.inForce = inForce;
        this.clock = clock;
        this.exceptions = new ExceptionFinder(ledger, inForce, clock);
    }

    /** Imports every row, or none. A dry run only checks them. */
    public ImportedRoster importRoster(RosterFile roster, boolean dryRun) {
        RosterImporter importer = new RosterImporter(inForce.get().tables(), clock);
        return dryRun ? importer.check(roster) : importer.record(ledger, roster);
    }

    public AccountIndex index() {
        return ledger.accounts();
    }

    /** The utility's id may be null if only one utility has the number. A null {@code asOf} is now. */
    public Statement statement(
            @Nullable String utility, boolean test, String account, @Nullable Instant asOf, Overrides overrides) {
        return new StatementBuilder(ledger, inForce.get(), overrides).of(utility, test, account, asOf);
    }

    /** The caller closes the report. */
    public ExceptionReport exceptions(ExceptionScope scope, Overrides overrides) {
        return exceptions.find(scope, overrides);
    }

    void close() {
        exceptions.close();
    }
}
