package org.billwright.app;

import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.certification.journal.Certifications;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Backup;
import org.billwright.ledger.admin.LedgerCopier;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.publishing.Publisher;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.Utilities;
import org.jspecify.annotations.Nullable;

/**
 * The product, on one ledger. It builds each service once; a command, a route or a page parses its input, calls one of
 * them, and renders the result. Safe to share between threads if its ledger is kept.
 */
public final class Application implements AutoCloseable {
    private final Ledger ledger;
    private final Configuration configuration;
    private final Supplier<RuleSet> inForce;
    private final EvaluationService evaluations;
    private final AccountService accounts;
    private final BookService books;
    private final Corrections corrections;
    private final CompanyService company;
    private final ScenarioService scenarios;
    private final Certifications certifications;
    private final PublishingService publishing;
    private final TokenService tokens;

    /** Closing the application closes the ledger. */
    public Application(Ledger ledger, Configuration configuration) {
        Clock clock = configuration.clock();
        PublishedRuleSet published = new PublishedRuleSet(configuration.rules(), new Publisher(ledger, clock));
        this.ledger = ledger;
        this.configuration = configuration;
        this.inForce = configuration.tables() == null && ledger.persistent() ? published : configuration.fixedRuleSet();
        this.evaluations = new EvaluationService(ledger, inForce, clock);
        this.accounts = new AccountService(ledger, inForce, clock);
        this.books = new BookService(ledger, inForce);
        this.corrections = new Corrections(ledger, inForce, clock);
        this.company = new CompanyService(ledger, clock);
        this.scenarios = new ScenarioService(inForce);
        this.certifications = new Certifications(ledger, inForce, clock);
        this.publishing = new PublishingService(ledger, published, clock);
        this.tokens = new TokenService(ledger, clock);
    }

    /** The ledger is created, or brought up to date, as needed. The upgrade of a large one takes long enough to be followed. */
    public static Application open(
            LedgerLocation location, Configuration configuration, BookRebuilder.Progress upgrade) {
        Application app = new Application(location.open(), configuration);
        try {
            app.books.finishRebuild(upgrade);
        } catch (RuntimeException e) {
            app.close();
            throw e;
        }
        return app;
    }

    /** The one service that works without a ledger. If there is one, it only supplies its published tables. */
    public static ScenarioService scenariosOnly(LedgerLocation location, Configuration configuration) {
        if (!location.holdsLedger()) {
            return new ScenarioService(configuration.fixedRuleSet());
        }
        try (Application app = new Application(location.open(), configuration)) {
            RuleSet ruleSet = app.ruleSet();
            return new ScenarioService(() -> ruleSet);
        }
    }

    public EvaluationService evaluations() {
        return evaluations;
    }

    public AccountService accounts() {
        return accounts;
    }

    public BookService books() {
        return books;
    }

    public Corrections corrections() {
        return corrections;
    }

    public CompanyService company() {
        return company;
    }

    public ScenarioService scenarios() {
        return scenarios;
    }

    public Certifications certifications() {
        return certifications;
    }

    /** Refuses on a server that would go on evaluating by other tables than the published ones. */
    public PublishingService publishing() {
        if (!publishes()) {
            throw BillwrightException.conflict("This server was started with --tables, so it uses no published version."
                    + " Start it without that option to work with drafts and versions.");
        }
        return publishing;
    }

    public Publisher publisher() {
        return publishing().publisher();
    }

    public TokenService tokens() {
        return tokens;
    }

    /** False when it was started with {@code --tables}. */
    public boolean publishes() {
        return configuration.tables() == null;
    }

    /** The rules and tables in force now. Tables may be published at any moment, so ask once for each request. */
    public RuleSet ruleSet() {
        return inForce.get();
    }

    /** The utilities of the tables in force, without any override. */
    public Utilities utilities() {
        return ruleSet().tables().utilities();
    }

    /** The parties that the tables in force know. */
    public PartyLookup parties() {
        return new PartyLookup(ruleSet().tables(), overrides());
    }

    public Clock clock() {
        return configuration.clock();
    }

    /** Those that it was started with. */
    public Overrides overrides() {
        return configuration.overrides();
    }

    /** The DUNS that it was started with, in place of the company's. */
    public @Nullable String as() {
        return configuration.as();
    }

    /** For {@link EvaluationOptions#as}: null leaves it to the ledger's company. */
    public @Nullable List<String> answersAs() {
        return configuration.as() == null ? null : List.of(configuration.as());
    }

    /** The most bytes that one request may bring. */
    public long uploadLimit() {
        return configuration.uploadLimit();
    }

    /** Copies the ledger into a new data folder, and returns how many evaluations it holds. */
    public long backUp(Path folder) {
        return Backup.write(ledger, folder);
    }

    /** Copies the ledger into an empty one, and returns how many evaluations it holds. */
    public long copyTo(LedgerLocation location) {
        try (Ledger target = location.open()) {
            return LedgerCopier.copy(ledger, target);
        }
    }

    /** For tests. ArchitectureTest keeps commands, routes and pages from using it. */
    public Ledger ledger() {
        return ledger;
    }

    @Override
    public void close() {
        accounts.close();
        ledger.close();
    }
}
