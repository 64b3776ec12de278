package org.billwright.web.api;

import static org.billwright.web.Responses.CSV;
import static org.billwright.web.Responses.WORKBOOK;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.EDIT_TABLES;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.JSON_OR_CSV;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.apache.commons.io.function.Uncheck;
import org.billwright.app.Application;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.facts.BillwrightException;
import org.billwright.output.json.DraftTableJson;
import org.billwright.output.json.TableJson;
import org.billwright.output.xlsx.TableExport;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.Draft;
import org.billwright.publishing.DraftMerge;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.Impact;
import org.billwright.publishing.impact.ImpactPreview;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Table;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** The tables in force, and drafts of them up to the point of publishing. */
record TableRoutes(Application app) {
    /** The version is null on a server that was started with {@code --tables}. */
    private record Shown(@Nullable Integer version, Tables tables) {}

    private static final String PATH = API + "/tables";
    private static final Parameter VERSION = text("version", "A published version in place of the one in force.");

    List<Route> routes() {
        return List.of(
                get(PATH, READ, "listTables", "The tables in force, with their columns")
                        .answers(TableJson.Overview.class)
                        .by(this::overview),
                get(PATH + "/export", READ, "exportTables", "All tables as a workbook")
                        .takes(
                                VERSION,
                                flag("mergeShipped", "With this release's changes to the shipped rows taken in."))
                        .gives(WORKBOOK)
                        .by(this::export),
                get(PATH + "/{name}", READ, "getTable", "One table's rows")
                        .takes(text("name", "Such as `utilities`."), VERSION, JSON_OR_CSV)
                        .answers(DraftTableJson.class)
                        .gives(CSV)
                        .by(this::table),
                ofDraft("/check", EDIT_TABLES, "checkTables", "Every problem of a draft, or else what it changes")
                        .answers(CheckReport.class)
                        .by(this::check),
                ofDraft("/impact", EDIT_TABLES, "previewImpact", "Which recorded verdicts a draft would change")
                        .takes(
                                date("from", "The first day to replay."),
                                date("to", "The last day to replay."),
                                JSON_OR_CSV)
                        .answers(Impact.class)
                        .gives(CSV)
                        .by(this::impact),
                ofDraft(
                                "/merge",
                                EDIT_TABLES,
                                "mergeTables",
                                "Carry a stale draft's changes over to the version in force")
                        .takes(Parameter.format("xlsx", "json"))
                        .answers(TableJson.Merged.class)
                        .gives(WORKBOOK)
                        .by(this::merge));
    }

    static Route ofDraft(String path, Permission permission, String id, String summary) {
        return post(PATH + path, permission, id, summary)
                .takes(number("basedOn", "The version from which the draft was made, if it does not say so itself."))
                .takesFile("A workbook, CSV files as parts named `file`, or tables as JSON.")
                .takesJson(DraftTableJson[].class);
    }

    private void overview(Context ctx, Query query) throws IOException {
        Shown shown = shown(query);
        Responses.json(
                ctx,
                new TableJson.Overview(
                        shown.version(),
                        TableJson.summaries(shown.tables()),
                        shown.version() == null
                                ? List.of()
                                : app.publisher().mergeShipped().taken()));
    }

    private void table(Context ctx, Query query) throws IOException {
        Shown shown = shown(query);
        Table<?> table = TableCatalog.named(ctx.pathParam("name"));
        Grid grid = shown.tables().grid(table);
        if (query.wantsCsv()) {
            Responses.csv(ctx, table.fileName(), out -> Uncheck.run(() -> out.write(grid.csv())));
        } else {
            Responses.json(ctx, new DraftTableJson(grid.table(), shown.version(), grid.columns(), grid.rows()));
        }
    }

    private void export(Context ctx, Query query) throws IOException {
        if (query.flag("mergeShipped") && query.text("version") != null) {
            throw BillwrightException.invalid("Give only one of version and mergeShipped.");
        }
        Shown shown = shown(query);
        download(
                ctx,
                query.flag("mergeShipped")
                        ? TableExport.of(app.publisher().mergeShipped())
                        : TableExport.of(shown.tables(), shown.version()));
    }

    private void check(Context ctx, Query query) throws IOException {
        Publisher publisher = app.publisher();
        Responses.json(
                ctx,
                CheckReport.of(
                        publisher,
                        () -> Uncheck.get(() -> DraftUploads.read(ctx, query, publisher, app.uploadLimit()))));
    }

    private void impact(Context ctx, Query query) throws IOException {
        DateRange range = new DateRange(query.date("from"), query.date("to"));
        boolean csv = query.wantsCsv();
        Draft draft = DraftUploads.read(ctx, query, app.publisher(), app.uploadLimit());
        ImpactPreview preview = app.publishing().preview(draft, range);
        if (csv) {
            Responses.impact(ctx, preview);
        } else {
            Responses.json(ctx, preview.run(EvaluationListener.NONE, change -> {}));
        }
    }

    private void merge(Context ctx, Query query) throws IOException {
        boolean json = "json".equals(query.oneOf("format", List.of("xlsx", "json")));
        Publisher publisher = app.publisher();
        DraftMerge merge = publisher.merge(DraftUploads.read(ctx, query, publisher, app.uploadLimit()));
        if (json) {
            Responses.json(ctx, new TableJson.Merged(merge.basedOn(), merge.taken(), merge.declined()));
        } else {
            ctx.header("Rows-Not-Merged", String.valueOf(merge.declined().size()));
            download(ctx, TableExport.of(merge));
        }
    }

    private Shown shown(Query query) {
        String version = query.text("version");
        if (version == null && !app.publishes()) {
            return new Shown(null, app.ruleSet().tables());
        }
        Publisher publisher = app.publisher();
        PublishedTables published =
                version == null ? publisher.inForce() : publisher.tablesOf(publisher.version(version));
        return new Shown(published.version(), published.tables());
    }

    private static void download(Context ctx, TableExport export) throws IOException {
        export.writeWorkbook(Responses.download(ctx, "decision-tables.xlsx", Responses.WORKBOOK));
    }
}
