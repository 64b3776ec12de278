package org.billwright.web.api;

import static org.billwright.web.Responses.CSV;
import static org.billwright.web.Responses.WORKBOOK;
import static org.billwright.web.Responses.X12;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.JSON_OR_CSV;
import static org.billwright.web.request.Parameter.OF_SUPPLIER;
import static org.billwright.web.request.Parameter.OF_UTILITY;
import static org.billwright.web.request.Parameter.number;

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
import org.billwright.output.csv.CertificationCsv;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.output.json.Paging;
import org.billwright.output.report.KeptReports;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;

/** Stored certifications: their list, their grades, their journals and their reports. */
record CertificationRoutes(Certifications certifications) {
    static final String ALL = API + "/certifications";
    static final String ONE = ALL + "/{id}";
    static final Parameter ID = number("id", "The certification's number.");

    List<Route> routes() {
        return List.of(
                get(ALL, READ, "listCertifications", "The certifications, with their progress")
                        .takes(OF_UTILITY, OF_SUPPLIER)
                        .answersPageOf(CertificationSummaryJson.class)
                        .by(this::list),
                get(ONE, READ, "getCertification", "The grade of every scenario and frame")
                        .takes(ID, ScenarioQuery.ONLY, JSON_OR_CSV)
                        .answers(CertificationJson.class)
                        .gives(CSV)
                        .by(this::show),
                get(ONE + "/report", READ, "getCertificationReport", "The report")
                        .takes(
                                ID,
                                ScenarioQuery.ONLY,
                                Parameter.of("format", ReportFormat.class, "The default is pdf."))
                        .gives("application/pdf", "text/html", WORKBOOK, "application/zip")
                        .by(this::report),
                get(ONE + "/journal", READ, "getJournal", "Every change, with its author")
                        .takes(ID)
                        .answersPageOf(EntryJson.class)
                        .by((ctx, query) ->
                                ctx.json(query.paging().slice(EntryJson.journal(certifications.record(id(ctx)))))),
                get(ONE + "/journal/{entry}/file", READ, "getJournalFile", "A file as it was added")
                        .takes(ID, number("entry", "Its number in the journal."))
                        .gives(X12)
                        .by(this::file));
    }

    static int id(Context ctx) {
        return Query.pathNumber(ctx, "id", "certification");
    }

    private void list(Context ctx, Query query) {
        Paging paging = query.paging();
        Paging.Page<Integer> ids = paging.slice(certifications.ids(query.text("utility"), query.text("supplier")));
        ctx.json(paging.page(
                ids.items().stream()
                        .map(certifications::record)
                        .map(CertificationSummaryJson::of)
                        .toList(),
                ids.total()));
    }

    private void show(Context ctx, Query query) throws IOException {
        Certification certification = certifications.get(id(ctx)).only(ScenarioQuery.only(query));
        if (query.wantsCsv()) {
            Responses.csv(
                    ctx,
                    "certification-" + certification.id() + ".csv",
                    out -> CertificationCsv.write(certification.grades(), out));
        } else {
            ctx.json(CertificationJson.of(certification, null));
        }
    }

    private void report(Context ctx, Query query) throws IOException {
        ReportFormat format = Objects.requireNonNullElse(query.choice("format", ReportFormat.class), ReportFormat.PDF);
        Certification certification = certifications.get(id(ctx)).only(ScenarioQuery.only(query));
        KeptReports reports = new KeptReports(certifications);
        byte[] bytes = reports.as(certification, format);
        Responses.download(ctx, reports.fileName(certification, format), format.mediaType())
                .write(bytes);
    }

    private void file(Context ctx, Query query) throws IOException {
        CertificationRecord.Entry entry =
                certifications.record(id(ctx)).entry(Query.pathNumber(ctx, "entry", "journal entry"));
        if (!(entry.event() instanceof CertificationEvent.FileAdded file)) {
            throw BillwrightException.notFound("Entry " + entry.number() + " is no file.");
        }
        byte[] bytes = certifications.content(file);
        Responses.download(ctx, file.name(), X12).write(bytes);
    }
}
