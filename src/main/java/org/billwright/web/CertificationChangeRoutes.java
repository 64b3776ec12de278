package org.billwright.web;

import static org.billwright.web.CertificationRoutes.ALL;
import static org.billwright.web.CertificationRoutes.ONE;
import static org.billwright.web.CertificationRoutes.number;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.kept.Certification;
import org.billwright.certification.kept.CertificationJson;
import org.billwright.certification.kept.Certifications;
import org.billwright.certification.kept.Intake;
import org.billwright.certification.kept.Opening;
import org.billwright.ledger.CertificationEvent;
import org.billwright.tables.Overrides;
import org.billwright.web.access.Caller;
import org.billwright.web.access.Need;

/** What changes a kept certification. Each answers with the certification as it then stands. */
record CertificationChangeRoutes(Services services, Certifications kept) implements Routes {
    private static final String AUTHOR = "author";
    private static final List<String> TERMS =
            List.of("supplierName", "role", "billOption", "commodity", "historyOnly", "set", "endToEnd", AUTHOR);

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(ALL, this::create, Need.SUBMIT);
        routes.post(ONE + "/files", this::add, Need.SUBMIT);
        routes.post(ONE + "/records", ctx -> attest(ctx, Attestation.Type.RECORD, "note"), Need.SUBMIT);
        routes.post(ONE + "/waivers", ctx -> attest(ctx, Attestation.Type.WAIVER, "reason"), Need.SUBMIT);
        routes.post(ONE + "/assignments", this::assign, Need.SUBMIT);
        routes.post(ONE + "/terms", this::amend, Need.SUBMIT);
        routes.post(ONE + "/withdrawals", this::withdraw, Need.SUBMIT);
    }

    private void create(Context ctx) throws IOException {
        Query query = Query.withBody(
                ctx,
                Stream.concat(Stream.of("utility", "supplier", "phase"), TERMS.stream())
                        .toArray(String[]::new));
        Opening opening = new Opening(
                query.required("utility"),
                query.required("supplier"),
                ScenarioQuery.choices(query).phase(),
                terms(query, services.overrides()));
        Certification created = kept.create(opening, author(ctx, query));
        ctx.status(HttpStatus.CREATED).header("Location", ALL + "/" + created.id());
        answer(ctx, created);
    }

    private void add(Context ctx) throws IOException {
        Query query = Query.of(ctx, "name", "dryRun", AUTHOR);
        boolean dryRun = query.flag("dryRun");
        int id = kept.record(number(ctx, "id")).id();
        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit())) {
            String name = query.text("name");
            List<ExchangedFile> files = name == null
                    ? uploads.all().stream()
                            .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                            .toList()
                    : List.of(new ExchangedFile(
                            FileNames.given(name), uploads.only().file()));
            Intake intake = kept.add(id, files, author(ctx, query), dryRun);
            ctx.status(dryRun || intake.added().isEmpty() ? HttpStatus.OK : HttpStatus.CREATED)
                    .json(CertificationJson.of(intake.certification(), intake));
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
        return Opening.terms(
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
