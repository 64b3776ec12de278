package org.billwright.web.console.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.facts.Labelled;
import org.billwright.facts.Refusal;
import org.billwright.ledger.CompanySetup;
import org.billwright.ledger.CompanySetup.SetupStep;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Crumb;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Visit;

/** The list of the set-up's steps, and moving on from one. */
public record SetupPages(Services services) implements Routes {
    static final Link LINK = Link.to("/setup");
    static final Crumb CRUMB = new Crumb("Set-up", LINK);

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(LINK.path(), ctx -> Visit.of(ctx).show("setup/overview", SetupGuide.at(null, services)), Need.READ);
        routes.post(LINK.path() + "/{step}/skip", ctx -> mark(ctx, step(ctx), false), Need.SUBMIT);
        routes.post(LINK.path() + "/utilities/done", ctx -> mark(ctx, SetupStep.UTILITIES, true), Need.SUBMIT);
    }

    private void mark(Context ctx, SetupStep step, boolean done) {
        Visit visit = Visit.of(ctx);
        new CompanySetup(services.ledger())
                .mark(step, done, visit.caller().name(), services.clock().instant());
        visit.redirect(SetupGuide.at(step, services).after(step).link());
    }

    private static SetupStep step(Context ctx) {
        return Labelled.find(SetupStep.class, ctx.pathParam("step"))
                .orElseThrow(() -> Refusal.notFound("The set-up has no such step."));
    }
}
