package org.billwright.app;

import java.time.Clock;
import java.util.Optional;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.CompanySetup;

/** Which company runs the ledger, and how far it has come in setting it up. */
public final class CompanyService {
    private final CompanyLog log;
    private final CompanySetup setup;
    private final Clock clock;

    CompanyService(Ledger ledger, Clock clock) {
        this.log = new CompanyLog(ledger);
        this.setup = new CompanySetup(ledger);
        this.clock = clock;
    }

    /** Empty until one has been set. */
    public Optional<CompanyLog.Change> latest() {
        return log.latest();
    }

    public CompanyLog.Change set(Company company, String author) {
        CompanyLog.Change change = new CompanyLog.Change(company, author, clock.instant());
        log.add(change);
        return change;
    }

    public CompanySetup.SetupState state(CompanySetup.SetupStep step) {
        return setup.state(step);
    }

    /** As done, or else as skipped. */
    public void mark(CompanySetup.SetupStep step, boolean done, String author) {
        setup.mark(step, done, author, clock.instant());
    }
}
