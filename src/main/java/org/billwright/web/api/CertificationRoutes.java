package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.ReportFormat;
import org.billwright.output.csv.GradesCsv;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.output.json.Paging;
import org.billwright.output.report.CertificationReport;
import org.billwright.output.report.ReportCover;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;

/** Kept certifications: their list, their grades, their journals and their reports. */
public record CertificationRoutes(Certifications kept) implements Routes {
    static final String ALL = API + "/certifications";
    static final String ONE = ALL + "/{id}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(ALL, this::list, Permission.READ);
        routes.get(ONE, this::show, Permission.READ);
        routes.get(ONE + "/report", this::report, Permission.READ);
        routes.get(ONE + "/journal", this::journal, Permission.READ);
        routes.get(ONE + "/journal/{entry}/file", this::file, Permission.READ);
    }

    public static int number(Context ctx, String parameter) {
        String given = ctx.pathParam(parameter);
        if (!given.matches("\\d{1,9}")) {
            throw BillwrightException.notFound(
                    "Certifications and their entries are numbered from 1, so there is no \"" + given + "\".");
        }
        return Integer.parseInt(given);
    }

    private void list(Context ctx) {
        Query query = Query.of(ctx, "utility", "supplier", "offset", "limit");
        Paging paging = query.paging();
        Paging.Page<Integer> ids = paging.slice(kept.ids(query.text("utility"), query.text("supplier")));
        ctx.json(paging.page(
                ids.items().stream()
                        .map(kept::record)
                        .map(CertificationSummaryJson::of)
                        .toList(),
                ids.total()));
    }

    private void show(Context ctx) throws IOException {
        Query query = Query.of(ctx, "scenario", "format");
        boolean csv = "csv".equals(query.oneOf("format", List.of("json", "csv")));
        Certification certification = kept.get(number(ctx, "id")).only(ScenarioQuery.only(query));
        if (csv) {
            ScenarioRoutes.csv(
                    ctx,
                    "certification-" + certification.id() + ".csv",
                    out -> GradesCsv.write(certification.grades(), out));
        } else {
            ctx.json(CertificationJson.of(certification, null));
        }
    }

    private void report(Context ctx) throws IOException {
        Query query = Query.of(ctx, "scenario", "format");
        ReportFormat format = Objects.requireNonNullElse(query.choice("format", ReportFormat.class), ReportFormat.PDF);
        Certification certification = kept.get(number(ctx, "id")).only(ScenarioQuery.only(query));
        CertificationReport report =
                CertificationReport.of(certification.grades(), ReportCover.of(certification, kept.today()));
        byte[] bytes = report.as(format);
        Responses.download(ctx, report.fileName(format), format.mediaType()).write(bytes);
    }

    private void journal(Context ctx) {
        ctx.json(Query.of(ctx, "offset", "limit").paging().slice(EntryJson.journal(kept.record(number(ctx, "id")))));
    }

    private void file(Context ctx) throws IOException {
        Query unused = Query.of(ctx);
        CertificationRecord.Entry entry = kept.record(number(ctx, "id")).entry(number(ctx, "entry"));
        if (!(entry.event() instanceof CertificationEvent.FileAdded file)) {
            throw BillwrightException.notFound("Entry " + entry.number() + " is no file.");
        }
        byte[] bytes = kept.content(file);
        Responses.download(ctx, file.name(), "application/edi-x12").write(bytes);
    }
}
