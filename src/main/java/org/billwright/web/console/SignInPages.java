package org.billwright.web.console;

import io.javalin.http.HttpStatus;
import org.billwright.web.auth.Permission;
import org.billwright.web.auth.Sessions;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;

/** Asks for a token, on a server that has issued any. */
record SignInPages(Sessions sessions) implements Pages {

    /** @param next where the visitor was going */
    record Form(String next, boolean refused) {}

    @Override
    public void addTo(Router routes) {
        routes.get(Sessions.SIGN_IN, this::ask, Permission.ANYONE);
        routes.post(Sessions.SIGN_IN, this::signIn, Permission.ANYONE);
        routes.post("/sign-out", this::signOut, Permission.ANYONE);
    }

    private void ask(PageRequest request) {
        if (request.inPlace()) {
            // A session ended under an open page, which cannot take a whole page into itself.
            request.ctx().header("HX-Refresh", "true");
        } else {
            request.show("signIn", new Form(Sessions.next(request.ctx().queryParam("next")), false));
        }
    }

    private void signIn(PageRequest request) {
        String next = Sessions.next(request.field("next"));
        if (sessions.signIn(request.ctx(), request.field("token"))) {
            request.ctx().redirect(next, HttpStatus.SEE_OTHER);
        } else {
            request.ctx().status(HttpStatus.FORBIDDEN);
            request.show("signIn", new Form(next, true));
        }
    }

    private void signOut(PageRequest request) {
        sessions.signOut(request.ctx());
        request.redirect(ConsoleUrl.to(Sessions.SIGN_IN));
    }
}
