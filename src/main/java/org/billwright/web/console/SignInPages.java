package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.billwright.app.Application;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.auth.Sessions;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;

/** Asks for a token, on a server that has issued any. */
final class SignInPages implements Routes {

    /** @param next where the visitor was going */
    record Form(String next, boolean refused) {}

    private final Sessions sessions;

    SignInPages(Application app) {
        this.sessions = new Sessions(app.tokens(), app.clock());
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Sessions.SIGN_IN, this::ask, Permission.ANYONE);
        routes.post(Sessions.SIGN_IN, this::signIn, Permission.ANYONE);
        routes.post("/sign-out", this::signOut, Permission.ANYONE);
    }

    private void ask(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        if (request.inPlace()) {
            // A session ended under an open page, which cannot take a whole page into itself.
            ctx.header("HX-Refresh", "true");
        } else {
            request.show("signIn", new Form(Sessions.next(ctx.queryParam("next")), false));
        }
    }

    private void signIn(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        String next = Sessions.next(request.field("next"));
        if (sessions.signIn(ctx, request.field("token"))) {
            ctx.redirect(next, HttpStatus.SEE_OTHER);
        } else {
            ctx.status(HttpStatus.FORBIDDEN);
            request.show("signIn", new Form(next, true));
        }
    }

    private void signOut(Context ctx) {
        sessions.signOut(ctx);
        PageRequest.of(ctx).redirect(ConsoleUrl.to(Sessions.SIGN_IN));
    }
}
