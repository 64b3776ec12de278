package org.billwright.web.console.setup;

import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.ledger.admin.CompanySetup.SetupStep;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.Breadcrumb;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;

/** The list of the set-up's steps, and moving on from one. */
public record SetupPages(Application app) implements Pages {
    static final ConsoleUrl LINK = ConsoleUrl.to("/setup");
    static final Breadcrumb CRUMB = new Breadcrumb("Set-up", LINK);

    @Override
    public void addTo(Router routes) {
        routes.get(LINK.path(), request -> request.show("setup/overview", SetupGuide.at(null, app)), Permission.READ);
        routes.post(LINK.path() + "/{step}/skip", request -> mark(request, step(request), false), Permission.SUBMIT);
        routes.post(
                LINK.path() + "/utilities/done",
                request -> mark(request, SetupStep.UTILITIES, true),
                Permission.SUBMIT);
    }

    private void mark(PageRequest request, SetupStep step, boolean done) {
        app.company().mark(step, done, request.caller().name());
        request.redirect(SetupGuide.at(step, app).after(step).link());
    }

    private static SetupStep step(PageRequest request) {
        return Labelled.find(SetupStep.class, request.pathParam("step"))
                .orElseThrow(() -> BillwrightException.notFound("The set-up has no such step."));
    }
}
