package org.billwright.web.console;

import java.util.List;
import org.billwright.app.Services;
import org.billwright.web.Routes;
import org.billwright.web.console.accounts.AccountPages;
import org.billwright.web.console.accounts.ExceptionPages;
import org.billwright.web.console.accounts.RosterPages;
import org.billwright.web.console.certification.CertificationPages;
import org.billwright.web.console.certification.ScenarioPages;
import org.billwright.web.console.evaluate.EvaluatePages;
import org.billwright.web.console.evaluate.RecentRuns;
import org.billwright.web.console.evaluate.Reevaluator;
import org.billwright.web.console.evaluate.UploadRunner;
import org.billwright.web.console.history.ActivityPages;
import org.billwright.web.console.history.HistoryPages;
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
        RecentRuns runs = new RecentRuns(services.clock());
        UploadRunner runner = new UploadRunner(services, runs);
        Reevaluator reevaluator = new Reevaluator(services, runs, runner);
        return List.of(
                new AssetRoutes(),
                new ErrorPages(),
                new ApiPages(),
                new EvaluatePages(services, runs, runner, reevaluator),
                new SetupPages(services),
                new CompanyPages(services),
                new UtilityPages(services, reevaluator),
                new ResultPages(services, runs),
                new DecisionPages(services),
                new RulePages(services),
                new ExceptionPages(services),
                new AccountPages(services),
                new RosterPages(services),
                new HistoryPages(services),
                new ActivityPages(services),
                new ScenarioPages(services),
                new CertificationPages(services),
                new TablesConsole(services),
                new SignInPages(services));
    }
}
