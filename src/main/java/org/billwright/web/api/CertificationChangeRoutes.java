package org.billwright.web.api;

import static org.billwright.web.api.CertificationRoutes.ALL;
import static org.billwright.web.api.CertificationRoutes.ONE;
import static org.billwright.web.api.CertificationRoutes.number;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.certification.journal.NewCertification;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.output.FileNames;
import org.billwright.output.json.CertificationJson;
import org.billwright.tables.Overrides;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.billwright.web.request.Uploads;

/** What changes a kept certification. Each answers with the certification as it then stands. */
record CertificationChangeRoutes(Application app, Certifications kept) implements Routes {
    private static final String AUTHOR = "author";
    private static final List<String> TERMS =
            List.of("supplierName", "role", "billOption", "commodity", "historyOnly", "set", "endToEnd", AUTHOR);

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(ALL, this::create, Permission.SUBMIT);
        routes.post(ONE + "/files", this::add, Permission.SUBMIT);
        routes.post(ONE + "/records", ctx -> attest(ctx, Attestation.Type.RECORD, "note"), Permission.SUBMIT);
        routes.post(ONE + "/waivers", ctx -> attest(ctx, Attestation.Type.WAIVER, "reason"), Permission.SUBMIT);
        routes.post(ONE + "/assignments", this::assign, Permission.SUBMIT);
        routes.post(ONE + "/terms", this::amend, Permission.SUBMIT);
        routes.post(ONE + "/withdrawals", this::withdraw, Permission.SUBMIT);
    }

    private void create(Context ctx) throws IOException {
        Query query = Query.withBody(
                ctx,
                Stream.concat(Stream.of("utility", "supplier", "phase"), TERMS.stream())
                        .toArray(String[]::new));
        NewCertification opening = new NewCertification(
                query.required("utility"),
                query.required("supplier"),
                ScenarioQuery.choices(query).phase(),
                terms(query, app.overrides()));
        Certification created = kept.create(opening, author(ctx, query));
        ctx.status(HttpStatus.CREATED).header("Location", ALL + "/" + created.id());
        answer(ctx, created);
    }

    private void add(Context ctx) throws IOException {
        Query query = Query.of(ctx, "name", "dryRun", AUTHOR);
        boolean dryRun = query.flag("dryRun");
        int id = kept.record(number(ctx, "id")).id();
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            String name = query.text("name");
            List<ExchangedFile> files = name == null
                    ? uploads.all().stream()
                            .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                            .toList()
                    : List.of(new ExchangedFile(
                            FileNames.given(name), uploads.only().file()));
            AddedFiles added = kept.add(id, files, author(ctx, query), dryRun);
            ctx.status(dryRun || added.added().isEmpty() ? HttpStatus.OK : HttpStatus.CREATED)
                    .json(CertificationJson.of(added.certification(), added));
        }
    }

    private void attest(Context ctx, Attestation.Type type, String words) throws IOException {
        Query query = Query.withBody(ctx, "scenario", "frame", "date", words, AUTHOR);
        LocalDate date = Objects.requireNonNullElse(query.date("date"), kept.today());
        answer(
                ctx,
                kept.attest(
                        number(ctx, "id"),
                        new Attestation(
                                type,
                                query.required("scenario"),
                                query.text("frame"),
                                date,
                                author(ctx, query),
                                query.required(words))));
    }

    private void assign(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, "scenario", "account", AUTHOR);
        answer(
                ctx,
                kept.assign(
                        number(ctx, "id"),
                        Map.of(query.required("scenario"), query.required("account")),
                        author(ctx, query)));
    }

    private void amend(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, TERMS.toArray(String[]::new));
        answer(ctx, kept.amend(number(ctx, "id"), terms(query, Overrides.NONE), author(ctx, query)));
    }

    private void withdraw(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, "entry", "reason", AUTHOR);
        String unused = query.required("entry");
        answer(
                ctx,
                kept.withdraw(
                        number(ctx, "id"),
                        query.integer("entry", 1, Integer.MAX_VALUE, 0),
                        query.required("reason"),
                        author(ctx, query)));
    }

    private static CertificationEvent.Terms terms(Query query, Overrides standing) {
        return NewCertification.terms(
                query.text("supplierName"),
                ScenarioQuery.choices(query),
                query.overrides(standing),
                query.flag("endToEnd"));
    }

    private static String author(Context ctx, Query query) {
        return Caller.of(ctx).author(query.text(AUTHOR));
    }

    private static void answer(Context ctx, Certification certification) {
        ctx.json(CertificationJson.of(certification, null));
    }
}
