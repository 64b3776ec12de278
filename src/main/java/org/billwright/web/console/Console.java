package org.billwright.web.console;

import java.util.List;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.console.accounts.AccountPages;
import org.billwright.web.console.accounts.ExceptionPages;
import org.billwright.web.console.accounts.RosterPages;
import org.billwright.web.console.certification.CertificationPages;
import org.billwright.web.console.certification.ScenarioPages;
import org.billwright.web.console.evaluate.EvaluatePages;
import org.billwright.web.console.evaluate.Rejudging;
import org.billwright.web.console.evaluate.Runner;
import org.billwright.web.console.evaluate.Runs;
import org.billwright.web.console.history.HistoryPages;
import org.billwright.web.console.history.OverviewPages;
import org.billwright.web.console.results.DecisionPages;
import org.billwright.web.console.results.ResultPages;
import org.billwright.web.console.results.RulePages;
import org.billwright.web.console.setup.CompanyPages;
import org.billwright.web.console.setup.SetupPages;
import org.billwright.web.console.setup.UtilityPages;
import org.billwright.web.console.tables.TablesConsole;

/** The list of every feature's pages. */
public final class Console {

    private Console() {}

    public static List<Routes> pages(Services services) {
        Runs runs = new Runs(services.clock());
        Runner runner = new Runner(services, runs);
        Rejudging rejudging = new Rejudging(services, runs, runner);
        return List.of(
                new Assets(),
                new ErrorPages(),
                new ApiPages(),
                new EvaluatePages(services, runs, runner, rejudging),
                new SetupPages(services),
                new CompanyPages(services),
                new UtilityPages(services, rejudging),
                new ResultPages(services, runs),
                new DecisionPages(services),
                new RulePages(services),
                new ExceptionPages(services),
                new AccountPages(services),
                new RosterPages(services),
                new HistoryPages(services),
                new OverviewPages(services),
                new ScenarioPages(services),
                new CertificationPages(services),
                new TablesConsole(services),
                new SignInPages(services));
    }
}
