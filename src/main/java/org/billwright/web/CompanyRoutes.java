package org.billwright.web;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Objects;
import org.billwright.facts.Refusal;
import org.billwright.facts.Role;
import org.billwright.ledger.Company;
import org.billwright.ledger.CompanyLog;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;

/** Who runs this ledger. */
record CompanyRoutes(Services services) implements Routes {
    static final String PATH = API + "/company";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(PATH, this::show, Need.READ);
        routes.put(PATH, this::set, Need.PUBLISH);
    }

    private void show(Context ctx) throws IOException {
        Query.of(ctx);
        CompanyLog.Change latest = new CompanyLog(services.ledger())
                .latest()
                .orElseThrow(() -> Refusal.notFound("No company has been set. Set it with PUT " + PATH + "."));
        Responses.json(ctx, CompanyJson.of(latest));
    }

    private void set(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, "duns", "name", "role", "replyNumbers", "author");
        Role role = query.choice("role", Role.class);
        if (role == null) {
            throw Refusal.invalid("The company needs its role: supplier or utility.");
        }
        Company company = Company.typed(
                query.texts("duns"), Objects.toString(query.text("name"), ""), role, query.text("replyNumbers"));
        CompanyLog.Change change = new CompanyLog.Change(
                company,
                Caller.of(ctx).author(query.text("author")),
                services.clock().instant());
        new CompanyLog(services.ledger()).add(change);
        Responses.json(ctx, CompanyJson.of(change));
    }
}
