package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.roster.RosterImporter;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementBuilder;
import org.billwright.app.Application;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.output.FileNames;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.json.Paging;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;

/** A utility's accounts: importing a roster, listing them, and one's statement. */
record AccountRoutes(Application app) implements Routes {
    private static final String PATH = API + "/utilities/{id}/accounts";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(PATH, this::importRoster, Permission.SUBMIT);
        routes.get(PATH, this::list, Permission.READ);
        routes.get(PATH + "/{account}", this::statement, Permission.READ);
    }

    private void importRoster(Context ctx) throws IOException {
        Query query = Query.of(ctx, "full", "test", "dryRun", "name", "author");
        String utility = utility(ctx);
        boolean test = query.flag("test");
        boolean full = query.flag("full");
        boolean dryRun = query.flag("dryRun");
        String name = query.text("name");
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            Uploads.Upload upload = uploads.only();
            RosterFile roster = new RosterFile(
                    name == null ? upload.name() : FileNames.given(name),
                    upload.file(),
                    utility,
                    test,
                    full,
                    Caller.of(ctx).author(query.text("author")));
            RosterImporter importer = new RosterImporter(app.ruleSet().tables(), app.clock());
            ImportedRoster imported = dryRun ? importer.check(roster) : importer.record(app.ledger(), roster);
            ctx.status(imported.recorded() ? HttpStatus.CREATED : HttpStatus.OK).json(imported);
        }
    }

    private void list(Context ctx) {
        Query query = Query.of(ctx, "startingWith", "test", "offset", "limit");
        AccountIndex.Filter filter =
                new AccountIndex.Filter(utility(ctx), query.flag("test"), query.text("startingWith"));
        Paging paging = query.paging();
        AccountIndex accounts = app.accounts().index();
        ctx.json(paging.page(accounts.list(filter, paging.offset(), paging.limit()), accounts.count(filter)));
    }

    private void statement(Context ctx) throws IOException {
        Query query = Query.of(ctx, "test", "asOf", "set", "format");
        boolean csv = "csv".equals(query.oneOf("format", List.of("json", "csv")));
        Statement statement = new StatementBuilder(app.ledger(), app.ruleSet(), query.overrides(app.overrides()))
                .of(ctx.pathParam("id"), query.flag("test"), ctx.pathParam("account"), query.asOf(app.clock()));
        if (csv) {
            Responses.csv(ctx, "statement-" + statement.account() + ".csv", out -> AccountCsv.write(statement, out));
        } else {
            Responses.json(ctx, statement);
        }
    }

    private String utility(Context ctx) {
        return app.utilities().byId(ctx.pathParam("id")).id();
    }
}
