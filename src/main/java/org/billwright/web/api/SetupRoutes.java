package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.put;
import static org.billwright.web.auth.Permission.PUBLISH;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.AUTHOR;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Role;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.output.json.CompanyJson;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;

/** Who runs this ledger. */
record SetupRoutes(Application app) {
    private static final String PATH = API + "/company";

    List<Route> routes() {
        return List.of(
                get(PATH, READ, "getCompany", "The company; 404 until one is set")
                        .answers(CompanyJson.class)
                        .by(this::show),
                put(PATH, PUBLISH, "setCompany", "Say whose files are answered")
                        .takesMembers(
                                text("duns", "Each of its DUNS numbers.")
                                        .repeatable()
                                        .required(),
                                text("name", "Its name.").required(),
                                Parameter.of("role", Role.class, "Which party it is.")
                                        .required(),
                                text("replyNumbers", "The control numbers for replies, as `FIRST-LAST`."),
                                AUTHOR)
                        .answers(CompanyJson.class)
                        .by(this::set),
                new RuleSetRoutes(app).addUtility());
    }

    private void show(Context ctx, Query query) throws IOException {
        CompanyLog.Change latest = app.company()
                .latest()
                .orElseThrow(
                        () -> BillwrightException.notFound("No company has been set. Set it with PUT " + PATH + "."));
        Responses.json(ctx, CompanyJson.of(latest));
    }

    private void set(Context ctx, Query query) throws IOException {
        Role role = query.choice("role", Role.class);
        if (role == null) {
            throw BillwrightException.invalid("The company needs its role: supplier or utility.");
        }
        Company company = Company.typed(
                query.texts("duns"), Objects.toString(query.text("name"), ""), role, query.text("replyNumbers"));
        CompanyLog.Change change = app.company().set(company, Caller.of(ctx).author(query.text("author")));
        Responses.json(ctx, CompanyJson.of(change));
    }
}
