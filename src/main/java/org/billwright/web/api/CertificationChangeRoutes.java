package org.billwright.web.api;

import static org.billwright.web.api.CertificationRoutes.ALL;
import static org.billwright.web.api.CertificationRoutes.ID;
import static org.billwright.web.api.CertificationRoutes.ONE;
import static org.billwright.web.api.CertificationRoutes.id;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.SUBMIT;
import static org.billwright.web.request.Parameter.AUTHOR;
import static org.billwright.web.request.Parameter.FILE_NAME;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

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
import org.billwright.certification.journal.EntrySelection;
import org.billwright.certification.journal.NewCertification;
import org.billwright.ledger.certifications.CertificationEvent;
import org.billwright.output.json.CertificationJson;
import org.billwright.output.report.KeptReports;
import org.billwright.tables.Overrides;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.billwright.web.request.Uploads;

/** What changes a stored certification. Each answers with the certification as it then stands. */
record CertificationChangeRoutes(Application app) {
    private static final Parameter SCENARIO =
            text("scenario", "The scenario's id.").required();
    private static final Parameter REASON = text("reason", "Why.").required();

    List<Route> routes() {
        return List.of(
                withTerms(change(ALL, "createCertification", "Open a certification")
                                .takesMembers(
                                        text("utility", "The utility's id.").required(),
                                        text("supplier", "The supplier's DUNS.").required(),
                                        ScenarioQuery.PHASE))
                        .status(201, "Opened, at `Location`.")
                        .by(this::create),
                post(ONE + "/files", SUBMIT, "addCertificationFiles", "Add exchanged files")
                        .takes(ID, FILE_NAME, flag("dryRun", "Grade with them, and keep nothing."), AUTHOR)
                        .takesFile("An X12 file or a zip. A form may have several parts named `file`.")
                        .answers(CertificationJson.class)
                        .status(200, "A dry run, or nothing was new.")
                        .status(201, "Added.")
                        .by(this::add),
                attestation("/records", "recordStep", "Record a step that no file can show")
                        .takesMembers(text("note", "What was seen.").required())
                        .by((ctx, query) -> attest(ctx, query, Attestation.Type.RECORD, "note")),
                attestation("/waivers", "waive", "Waive a scenario or a frame")
                        .takesMembers(REASON)
                        .by((ctx, query) -> attest(ctx, query, Attestation.Type.WAIVER, "reason")),
                attestation("/failures", "fail", "Fail a scenario or a frame, for a reason that the files do not show")
                        .takesMembers(REASON)
                        .by((ctx, query) -> attest(ctx, query, Attestation.Type.FAILURE, "reason")),
                change(ONE + "/assignments", "assignAccount", "Say on which account a scenario is played")
                        .takes(ID)
                        .takesMembers(
                                SCENARIO,
                                text("account", "The account's number.").required())
                        .by(this::assign),
                withTerms(change(ONE + "/terms", "amendTerms", "Change what is being tested")
                                .takes(ID))
                        .by(this::amend),
                change(ONE + "/withdrawals", "withdraw", "Take back entries of the journal")
                        .takes(ID)
                        .takesMembers(
                                number("entry", "The number of one entry."),
                                text("entries", "Numbers and ranges, such as `5-20, 23`."),
                                text("files", "The files with such a name, as in `march-*`."),
                                flag("rehearsal", "The files that `rehearse` wrote."),
                                REASON)
                        .by(this::withdraw),
                change(ONE + "/closure", "closeCertification", "Make the grades, the rule set and the report final")
                        .takes(ID)
                        .by(this::close));
    }

    private static Route change(String path, String id, String summary) {
        return post(path, SUBMIT, id, summary).takesMembers(AUTHOR).answers(CertificationJson.class);
    }

    private static Route withTerms(Route route) {
        return route.takesMembers(text("supplierName", "The supplier's name."))
                .takesMembers(ScenarioQuery.CHOICES)
                .takesMembers(
                        flag("endToEnd", "The supplier is new, so it may not skip the lead-in frames."),
                        flag("simulatedDates", "Go by the dates inside the transactions, not by their envelopes."));
    }

    private static Route attestation(String path, String id, String summary) {
        return change(ONE + path, id, summary)
                .takes(ID)
                .takesMembers(
                        SCENARIO,
                        text("frame", "The frame's id, unless the whole scenario is meant."),
                        date("date", "The default is today."));
    }

    private void create(Context ctx, Query query) {
        NewCertification request = new NewCertification(
                query.required("utility"),
                query.required("supplier"),
                ScenarioQuery.choices(query).phase(),
                terms(query, app.overrides()));
        Certification created = app.certifications().create(request, author(ctx, query));
        ctx.status(HttpStatus.CREATED).header("Location", ALL + "/" + created.id());
        answer(ctx, created);
    }

    private void add(Context ctx, Query query) throws IOException {
        boolean dryRun = query.flag("dryRun");
        int id = app.certifications().record(id(ctx)).id();
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            List<ExchangedFile> files = (query.text("name") == null
                            ? uploads.all()
                            : List.of(uploads.only().named(query)))
                    .stream()
                            .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                            .toList();
            AddedFiles added = app.certifications().add(id, files, author(ctx, query), dryRun);
            ctx.status(dryRun || added.added().isEmpty() ? HttpStatus.OK : HttpStatus.CREATED)
                    .json(CertificationJson.of(added.certification(), added));
        }
    }

    private void attest(Context ctx, Query query, Attestation.Type type, String note) {
        LocalDate date = Objects.requireNonNullElse(
                query.date("date"), app.certifications().today());
        Attestation attestation = new Attestation(
                type, query.required("scenario"), query.text("frame"), date, author(ctx, query), query.required(note));
        answer(ctx, app.certifications().attest(id(ctx), attestation));
    }

    private void assign(Context ctx, Query query) {
        Map<String, String> accounts = Map.of(query.required("scenario"), query.required("account"));
        answer(ctx, app.certifications().assign(id(ctx), accounts, author(ctx, query)));
    }

    private void amend(Context ctx, Query query) {
        answer(ctx, app.certifications().amend(id(ctx), terms(query, Overrides.NONE), author(ctx, query)));
    }

    private void withdraw(Context ctx, Query query) {
        EntrySelection entries = new EntrySelection(
                Stream.of("entry", "entries")
                        .flatMap(name -> query.texts(name).stream())
                        .toList(),
                query.text("files"),
                query.flag("rehearsal"));
        answer(ctx, app.certifications().withdraw(id(ctx), entries, query.required("reason"), author(ctx, query)));
    }

    private void close(Context ctx, Query query) {
        answer(ctx, app.certifications().close(id(ctx), author(ctx, query), new KeptReports(app.certifications())));
    }

    private static CertificationEvent.Terms terms(Query query, Overrides inherited) {
        return NewCertification.terms(
                query.text("supplierName"),
                ScenarioQuery.choices(query),
                query.overrides(inherited),
                query.flag("endToEnd"),
                query.flag("simulatedDates"));
    }

    private static String author(Context ctx, Query query) {
        return Caller.of(ctx).author(query.text("author"));
    }

    private static void answer(Context ctx, Certification certification) {
        ctx.json(CertificationJson.of(certification, null));
    }
}
