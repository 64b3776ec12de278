package org.billwright.web.console.certification;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.certification.journal.Certifications;
import org.billwright.certification.journal.NewCertification;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.billwright.web.request.Uploads;

/** The forms that open a certification and add to its journal. */
record CertificationForms(Application app, Certifications certifications) implements Routes {
    private static final String SCENARIO = CertificationPages.ONE + "/scenarios/{scenario}";
    private static final String AUTHOR = "author";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Section.CERTIFICATION.path() + "/new", this::blank, Permission.SUBMIT);
        routes.post(Section.CERTIFICATION.path(), this::create, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/files", this::add, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/terms", this::amend, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/journal/{entry}/withdrawal", this::withdraw, Permission.SUBMIT);
        routes.post(SCENARIO + "/record", ctx -> attest(ctx, Attestation.Type.RECORD), Permission.SUBMIT);
        routes.post(SCENARIO + "/waiver", ctx -> attest(ctx, Attestation.Type.WAIVER), Permission.SUBMIT);
        routes.post(SCENARIO + "/account", this::assign, Permission.SUBMIT);
    }

    private void blank(Context ctx) {

        ScenarioSelection selection = ScenarioSelection.of(
                Query.of(ctx, ScenarioQuery.PARAMETERS, ScenarioSelection.UTILITY), utilities(app.overrides()));
        ScenarioList list = app.scenarios().list(selection.utility(), selection.choices());
        PageRequest.of(ctx)
                .show(
                        "certification/create",
                        ScenarioOptionsForm.of(selection, list, app.ruleSet().tables()));
    }

    private void create(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        Query form = Query.ofForm(
                ctx,
                ScenarioQuery.PARAMETERS,
                ScenarioSelection.UTILITY,
                "supplier",
                "supplierName",
                "endToEnd",
                AUTHOR);
        ScenarioSelection selection = ScenarioSelection.of(form, utilities(app.overrides()));
        Overrides cells =
                Overrides.parse(Stream.concat(app.overrides().pairs().stream(), selection.changes().pairs().stream())
                        .toList());
        NewCertification newCertification = new NewCertification(
                selection.utility().id(),
                request.required("supplier", "DUNS number"),
                selection.choices().phase(),
                NewCertification.terms(form.text("supplierName"), selection.choices(), cells, form.flag("endToEnd")));
        request.redirect(
                CertificationPages.address(
                        certifications.create(newCertification, author(request)).id()),
                "The certification is open.");
    }

    private void add(Context ctx) throws IOException {
        PageRequest request = PageRequest.of(ctx);
        int id = certifications.record(CertificationPages.id(ctx)).id();
        AddedFiles added;
        try (Uploads uploads = Uploads.receive(ctx, app.uploadLimit())) {
            List<ExchangedFile> files = uploads.all().stream()
                    .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                    .toList();
            added = certifications.add(id, files, request.caller().name(), false);
        }
        if (added.unreadable().isEmpty()) {
            request.redirect(CertificationPages.address(id), FrameGrid.taken(added));
        } else {
            // The causes are too long to carry through a redirect, so the new grid is sent with them.
            ctx.header("HX-Retarget", "main").header("HX-Reselect", "main").header("HX-Reswap", "outerHTML");
            CertificationView view = new CertificationView(added.certification());
            List<ProfileField> practices = ProfileField.of(
                    view.grades().list().utility(), app.ruleSet().tables());
            request.show("certification/grid", new FrameGrid(view, null, null, practices, added));
        }
    }

    private void amend(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        CertificationRecord record = certifications.record(CertificationPages.id(ctx));
        Utilities utilities = utilities(record.terms().overrides());
        Overrides changes = ScenarioSelection.changes(
                Query.ofForm(ctx, List.of(Parameter.SET, Parameter.AUTHOR)),
                utilities.byId(record.utility()),
                utilities);
        certifications.amend(
                record.id(), NewCertification.terms(null, Choices.DEFAULT, changes, false), author(request));
        request.redirect(
                CertificationPages.address(record.id()),
                changes.isEmpty() ? "Nothing was changed." : "The utility's answers are recorded.");
    }

    private void attest(Context ctx, Attestation.Type type) {
        PageRequest request = PageRequest.of(ctx);
        boolean waiver = type == Attestation.Type.WAIVER;
        certifications.attest(
                CertificationPages.id(ctx),
                new Attestation(
                        type,
                        ctx.pathParam("scenario"),
                        request.field("frame"),
                        DateArguments.date("Date", request.required("date", "Date")),
                        author(request),
                        request.required("note", waiver ? "Reason" : "What was seen")));
        request.redirect(worksheet(ctx), waiver ? "The waiver is recorded." : "The step is recorded.");
    }

    private void assign(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        certifications.assign(
                CertificationPages.id(ctx),
                Map.of(ctx.pathParam("scenario"), request.required("account", "Account")),
                author(request));
        request.redirect(worksheet(ctx), "The scenario is now graded on that account.");
    }

    private void withdraw(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        int id = CertificationPages.id(ctx);
        int entry = Query.pathNumber(ctx, "entry", "journal entry");
        certifications.withdraw(id, entry, request.required("reason", "Reason"), author(request));
        request.redirect(CertificationPages.address(id).then("journal"), "Entry " + entry + " no longer counts.");
    }

    private Utilities utilities(Overrides overrides) {
        return app.utilities().with(overrides);
    }

    private static ConsoleUrl worksheet(Context ctx) {
        return CertificationPages.address(CertificationPages.id(ctx)).then("scenarios", ctx.pathParam("scenario"));
    }

    private static String author(PageRequest request) {
        return request.caller().author(request.field(AUTHOR));
    }
}
