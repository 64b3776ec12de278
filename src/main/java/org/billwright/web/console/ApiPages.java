package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.web.OpenApiRoutes;
import org.billwright.web.Routes;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Visit;

/** Swagger UI, in which to read the API's description and try its routes. */
record ApiPages() implements Routes {
    private static final String POLICY = "Content-Security-Policy";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/api-docs", ApiPages::show, Need.READ);
    }

    private static void show(Context ctx) {
        Visit.of(ctx).show("api", OpenApiRoutes.PATH);
        // Its stylesheet has its few icons inline.
        ctx.header(POLICY, ctx.res().getHeader(POLICY).replace("img-src 'self'", "img-src 'self' data:"));
    }
}
