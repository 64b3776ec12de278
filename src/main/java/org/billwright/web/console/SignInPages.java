package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.access.Sessions;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Visit;

/** Asks for a token, on a server that has issued any. */
final class SignInPages implements Routes {

    /** @param next where the visitor was going */
    record Form(String next, boolean refused) {}

    private final Sessions sessions;

    SignInPages(Services services) {
        this.sessions = new Sessions(services.ledger(), services.clock());
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Sessions.SIGN_IN, this::ask, Need.ANYONE);
        routes.post(Sessions.SIGN_IN, this::signIn, Need.ANYONE);
        routes.post("/sign-out", this::signOut, Need.ANYONE);
    }

    private void ask(Context ctx) {
        Visit visit = Visit.of(ctx);
        if (visit.inPlace()) {
            // A session ended under an open page, which cannot take a whole page into itself.
            ctx.header("HX-Refresh", "true");
        } else {
            visit.show("signIn", new Form(Sessions.next(ctx.queryParam("next")), false));
        }
    }

    private void signIn(Context ctx) {
        Visit visit = Visit.of(ctx);
        String next = Sessions.next(visit.field("next"));
        if (sessions.signIn(ctx, visit.field("token"))) {
            ctx.redirect(next, HttpStatus.SEE_OTHER);
        } else {
            ctx.status(HttpStatus.FORBIDDEN);
            visit.show("signIn", new Form(next, true));
        }
    }

    private void signOut(Context ctx) {
        sessions.signOut(ctx);
        Visit.of(ctx).redirect(Link.to(Sessions.SIGN_IN));
    }
}
