package org.billwright.web.console.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.ledger.admin.CompanySetup.SetupStep;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.Breadcrumb;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;

/** The list of the set-up's steps, and moving on from one. */
public record SetupPages(Application app) implements Routes {
    static final ConsoleUrl LINK = ConsoleUrl.to("/setup");
    static final Breadcrumb CRUMB = new Breadcrumb("Set-up", LINK);

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(
                LINK.path(),
                ctx -> PageRequest.of(ctx).show("setup/overview", SetupGuide.at(null, app)),
                Permission.READ);
        routes.post(LINK.path() + "/{step}/skip", ctx -> mark(ctx, step(ctx), false), Permission.SUBMIT);
        routes.post(LINK.path() + "/utilities/done", ctx -> mark(ctx, SetupStep.UTILITIES, true), Permission.SUBMIT);
    }

    private void mark(Context ctx, SetupStep step, boolean done) {
        PageRequest request = PageRequest.of(ctx);
        app.company().mark(step, done, request.caller().name());
        request.redirect(SetupGuide.at(step, app).after(step).link());
    }

    private static SetupStep step(Context ctx) {
        return Labelled.find(SetupStep.class, ctx.pathParam("step"))
                .orElseThrow(() -> BillwrightException.notFound("The set-up has no such step."));
    }
}
