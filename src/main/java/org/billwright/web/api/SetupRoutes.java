package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Role;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.output.json.CompanyJson;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;

/** Who runs this ledger. */
record SetupRoutes(Application app) implements Routes {
    static final String PATH = API + "/company";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(PATH, this::show, Permission.READ);
        routes.put(PATH, this::set, Permission.PUBLISH);
    }

    private void show(Context ctx) throws IOException {
        Query.of(ctx);
        CompanyLog.Change latest = new CompanyLog(app.ledger())
                .latest()
                .orElseThrow(
                        () -> BillwrightException.notFound("No company has been set. Set it with PUT " + PATH + "."));
        Responses.json(ctx, CompanyJson.of(latest));
    }

    private void set(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, "duns", "name", "role", "replyNumbers", "author");
        Role role = query.choice("role", Role.class);
        if (role == null) {
            throw BillwrightException.invalid("The company needs its role: supplier or utility.");
        }
        Company company = Company.typed(
                query.texts("duns"), Objects.toString(query.text("name"), ""), role, query.text("replyNumbers"));
        CompanyLog.Change change = new CompanyLog.Change(
                company,
                Caller.of(ctx).author(query.text("author")),
                app.clock().instant());
        new CompanyLog(app.ledger()).add(change);
        Responses.json(ctx, CompanyJson.of(change));
    }
}
