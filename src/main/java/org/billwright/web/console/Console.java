package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.web.Routes;
import org.billwright.web.auth.Sessions;
import org.billwright.web.console.accounts.AccountPages;
import org.billwright.web.console.accounts.ExceptionPages;
import org.billwright.web.console.accounts.ReconcilePages;
import org.billwright.web.console.accounts.RosterPages;
import org.billwright.web.console.certification.CertificationPages;
import org.billwright.web.console.certification.ScenarioPages;
import org.billwright.web.console.evaluate.EvaluatePages;
import org.billwright.web.console.evaluate.RecentRuns;
import org.billwright.web.console.evaluate.Reevaluator;
import org.billwright.web.console.evaluate.UploadRunner;
import org.billwright.web.console.history.HistoryPages;
import org.billwright.web.console.results.CorrectionPages;
import org.billwright.web.console.results.ResultPages;
import org.billwright.web.console.results.RulePages;
import org.billwright.web.console.setup.CompanyPages;
import org.billwright.web.console.setup.SetupPages;
import org.billwright.web.console.setup.UtilityPages;
import org.billwright.web.console.tables.TablesConsole;
import org.billwright.web.console.ui.Pages;

/** The list of every feature's pages. */
public record Console(Application app) implements Routes {
    @Override
    public void addTo(RoutesConfig routes) {
        RecentRuns runs = new RecentRuns(app.clock());
        UploadRunner runner = new UploadRunner(app, runs);
        Reevaluator reevaluator = new Reevaluator(app, runs, runner);
        List.of(
                        new SitePages(),
                        new EvaluatePages(app, runs, runner, reevaluator),
                        new SetupPages(app),
                        new CompanyPages(app),
                        new UtilityPages(app, reevaluator),
                        new ResultPages(app, runs),
                        new CorrectionPages(app),
                        new RulePages(app),
                        new ExceptionPages(app),
                        new AccountPages(app),
                        new RosterPages(app),
                        new ReconcilePages(app),
                        new HistoryPages(app),
                        new ScenarioPages(app),
                        new CertificationPages(app, app.certifications()),
                        new TablesConsole(app),
                        new SignInPages(new Sessions(app.tokens(), app.clock())))
                .forEach(pages -> pages.addTo(new Pages.Router(routes)));
    }
}
