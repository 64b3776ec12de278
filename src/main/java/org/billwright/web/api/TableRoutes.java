package org.billwright.web.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.facts.BillwrightException;
import org.billwright.output.csv.ImpactCsv;
import org.billwright.output.xlsx.TableExport;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.Draft;
import org.billwright.publishing.DraftMerge;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.RowChange;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.ImpactPreview;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** The tables in force, and drafts of them up to the point of publishing. */
record TableRoutes(Application app) implements Routes {
    /** {@code shippedChanges} are the rows of this release that the published tables have not taken in. */
    record Overview(@Nullable Integer version, List<TableSummary> tables, List<RowChange> shippedChanges) {}

    record TableSummary(String name, String description, int rows, List<String> key, List<ColumnSummary> columns) {}

    record ColumnSummary(String name, String note, boolean required, boolean list, List<String> choices) {}

    record Merged(int basedOn, List<RowChange> merged, List<RowChange> notMerged) {}

    /** The version is null on a server that was started with {@code --tables}. */
    private record Shown(@Nullable Integer version, Tables tables) {}

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/tables", this::overview, Permission.READ);
        routes.get(API + "/tables/export", this::export, Permission.READ);
        routes.get(API + "/tables/{name}", this::table, Permission.READ);
        routes.post(API + "/tables/check", this::check, Permission.EDIT_TABLES);
        routes.post(API + "/tables/impact", this::impact, Permission.EDIT_TABLES);
        routes.post(API + "/tables/merge", this::merge, Permission.EDIT_TABLES);
    }

    private void overview(Context ctx) throws IOException {
        Shown shown = shown(Query.of(ctx));
        Responses.json(
                ctx,
                new Overview(
                        shown.version(),
                        TableCatalog.ALL.stream()
                                .map(table -> summary(table, shown.tables()))
                                .toList(),
                        shown.version() == null
                                ? List.of()
                                : app.publishing().publisher().mergeShipped().taken()));
    }

    private void table(Context ctx) throws IOException {
        Query query = Query.of(ctx, "version", "format");
        Shown shown = shown(query);
        Table<?> table = TableCatalog.named(ctx.pathParam("name"));
        Grid grid = shown.tables().grid(table);
        if ("csv".equals(query.oneOf("format", List.of("json", "csv")))) {
            Responses.download(ctx, table.fileName(), Responses.CSV)
                    .write(grid.csv().getBytes(UTF_8));
        } else {
            Responses.json(ctx, new DraftUploads.TableJson(grid.table(), shown.version(), grid.columns(), grid.rows()));
        }
    }

    private void export(Context ctx) throws IOException {
        Query query = Query.of(ctx, "version", "mergeShipped");
        if (query.flag("mergeShipped") && query.text("version") != null) {
            throw BillwrightException.invalid("Give only one of version and mergeShipped.");
        }
        Shown shown = shown(query);
        download(
                ctx,
                query.flag("mergeShipped")
                        ? TableExport.of(app.publishing().publisher().mergeShipped())
                        : TableExport.of(shown.tables(), shown.version()));
    }

    private void check(Context ctx) throws IOException {
        Query query = Query.of(ctx, "basedOn");
        Publisher publisher = app.publishing().publisher();
        Responses.json(
                ctx, CheckReport.of(publisher, () -> DraftUploads.read(ctx, query, publisher, app.uploadLimit())));
    }

    private void impact(Context ctx) throws IOException {
        Query query = Query.of(ctx, "basedOn", "from", "to", "format");
        DateRange range = new DateRange(query.date("from"), query.date("to"));
        boolean csv = "csv".equals(query.oneOf("format", List.of("json", "csv")));
        Draft draft = DraftUploads.read(ctx, query, app.publishing().publisher(), app.uploadLimit());
        ImpactPreview preview = app.publishing().preview(draft, range);
        if (csv) {
            ImpactCsv.write(preview, Responses.download(ctx, "impact.csv", Responses.CSV));
        } else {
            Responses.json(ctx, preview.run(EvaluationListener.NONE, change -> {}));
        }
    }

    private void merge(Context ctx) throws IOException {
        Query query = Query.of(ctx, "basedOn", "format");
        boolean json = "json".equals(query.oneOf("format", List.of("xlsx", "json")));
        Publisher publisher = app.publishing().publisher();
        DraftMerge merge = publisher.merge(DraftUploads.read(ctx, query, publisher, app.uploadLimit()));
        if (json) {
            Responses.json(ctx, new Merged(merge.basedOn(), merge.taken(), merge.declined()));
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
        Publisher publisher = app.publishing().publisher();
        PublishedTables published =
                version == null ? publisher.inForce() : publisher.tablesOf(publisher.version(version));
        return new Shown(published.version(), published.tables());
    }

    private static void download(Context ctx, TableExport export) throws IOException {
        export.writeWorkbook(Responses.download(ctx, "decision-tables.xlsx", Responses.WORKBOOK));
    }

    private static TableSummary summary(Table<?> table, Tables tables) {
        return new TableSummary(
                table.name(),
                table.description(),
                tables.cells(table).size(),
                table.key().stream().map(Column::name).toList(),
                table.columns().stream()
                        .map(column -> new ColumnSummary(
                                column.name(),
                                column.note(),
                                column.isRequired(),
                                column.isList(),
                                tables.choices(column)))
                        .toList());
    }
}
