package org.billwright.web.api;

import static org.billwright.web.Responses.CSV;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.auth.Permission.SUBMIT;
import static org.billwright.web.request.Parameter.AS_OF;
import static org.billwright.web.request.Parameter.AUTHOR;
import static org.billwright.web.request.Parameter.FILE_NAME;
import static org.billwright.web.request.Parameter.JSON_OR_CSV;
import static org.billwright.web.request.Parameter.LIMIT;
import static org.billwright.web.request.Parameter.OFFSET;
import static org.billwright.web.request.Parameter.SET;
import static org.billwright.web.request.Parameter.TEST;
import static org.billwright.web.request.Parameter.UTILITY_ID;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.statement.Statement;
import org.billwright.app.Application;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.output.json.ExceptionsJson;
import org.billwright.output.json.Paging;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.ExceptionQuery;
import org.billwright.web.request.Query;
import org.billwright.web.request.Uploads;

/** A utility's accounts: importing a roster, listing them, one's statement, and what is open past its time. */
record AccountRoutes(Application app) {
    private static final String PATH = API + "/utilities/{id}/accounts";

    List<Route> routes() {
        return List.of(
                post(PATH, SUBMIT, "importRoster", "Import a utility's accounts: every row, or none")
                        .takes(
                                UTILITY_ID,
                                flag("full", "The file lists all the utility's accounts."),
                                TEST,
                                flag("dryRun", "Check the file, and record nothing."),
                                FILE_NAME,
                                AUTHOR)
                        .takesFile("A CSV file or a workbook.")
                        .answers(ImportedRoster.class)
                        .status(200, "A dry run.")
                        .status(201, "Recorded.")
                        .by(this::importRoster),
                get(PATH, READ, "listAccounts", "A utility's accounts")
                        .takes(UTILITY_ID, text("startingWith", "Only numbers that begin so."), TEST)
                        .answersPageOf(AccountIndex.Listed.class)
                        .by(this::list),
                get(PATH + "/{account}", READ, "getStatement", "An account's statement")
                        .takes(
                                UTILITY_ID,
                                text("account", "The utility's number for it."),
                                TEST,
                                AS_OF,
                                SET,
                                JSON_OR_CSV)
                        .answers(Statement.class)
                        .gives(CSV)
                        .by(this::statement),
                get(
                                API + "/exceptions",
                                READ,
                                "listExceptions",
                                "What is open past its time: a page as JSON, or all as CSV")
                        .takes(ExceptionQuery.PARAMETERS)
                        .takes(JSON_OR_CSV, OFFSET, LIMIT)
                        .answers(ExceptionsJson.class)
                        .gives(CSV)
                        .by(this::exceptions));
    }

    private void importRoster(Context ctx, Query query) throws IOException {
        String utility = utility(ctx);
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            Uploads.Upload upload = uploads.only().named(query);
            RosterFile roster = new RosterFile(
                    upload.name(),
                    upload.file(),
                    utility,
                    query.flag("test"),
                    query.flag("full"),
                    Caller.of(ctx).author(query.text("author")));
            ImportedRoster imported = app.accounts().importRoster(roster, query.flag("dryRun"));
            ctx.status(imported.recorded() ? HttpStatus.CREATED : HttpStatus.OK).json(imported);
        }
    }

    private void list(Context ctx, Query query) {
        AccountIndex.Filter filter =
                new AccountIndex.Filter(utility(ctx), query.flag("test"), query.text("startingWith"));
        Paging paging = query.paging();
        ctx.json(paging.page(
                app.accounts().index().list(filter, paging.offset(), paging.limit()),
                app.accounts().index().count(filter)));
    }

    private void statement(Context ctx, Query query) throws IOException {
        Statement statement = app.accounts()
                .statement(
                        ctx.pathParam("id"),
                        query.flag("test"),
                        ctx.pathParam("account"),
                        query.asOf(app.clock()),
                        query.overrides(app.overrides()));
        if (query.wantsCsv()) {
            Responses.statement(ctx, statement);
        } else {
            Responses.json(ctx, statement);
        }
    }

    private void exceptions(Context ctx, Query query) throws IOException {
        ExceptionQuery asked = ExceptionQuery.of(query, app);
        Paging paging = query.paging();
        if (!query.wantsCsv()) {
            try (ExceptionReport report = asked.find(app)) {
                Responses.json(ctx, ExceptionsJson.page(report, asked.kinds(), asked.order(), paging));
            }
        } else if (query.text("offset") == null && query.text("limit") == null) {
            asked.downloadCsv(ctx, app);
        } else {
            throw BillwrightException.invalid("The CSV has every row. Leave out offset and limit.");
        }
    }

    private String utility(Context ctx) {
        return app.utilities().byId(ctx.pathParam("id")).id();
    }
}
