package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.web.Routes;
import org.billwright.web.api.Api;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;

/** Swagger UI, in which to read the API's description and try its routes. */
record ApiPages() implements Routes {
    private static final String POLICY = "Content-Security-Policy";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api-docs", ApiPages::show, Permission.READ);
    }

    private static void show(Context ctx) {
        PageRequest.of(ctx).show("api", Api.DOCUMENT);
        // Its stylesheet has its few icons inline.
        ctx.header(POLICY, ctx.res().getHeader(POLICY).replace("img-src 'self'", "img-src 'self' data:"));
    }
}
