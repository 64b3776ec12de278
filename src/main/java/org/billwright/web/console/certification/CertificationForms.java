package org.billwright.web.console.certification;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.kept.Certifications;
import org.billwright.certification.kept.Intake;
import org.billwright.certification.kept.Opening;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.Scenarios;
import org.billwright.ledger.CertificationRecord;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.web.CertificationRoutes;
import org.billwright.web.Moments;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.ScenarioQuery;
import org.billwright.web.Services;
import org.billwright.web.Uploads;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Visit;

/** The forms that open a certification and add to its journal. */
record CertificationForms(Services services, Certifications kept) implements Routes {
    private static final String SCENARIO = CertificationPages.ONE + "/scenarios/{scenario}";
    private static final String AUTHOR = "author";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Section.CERTIFICATION.path() + "/new", this::blank, Need.SUBMIT);
        routes.post(Section.CERTIFICATION.path(), this::create, Need.SUBMIT);
        routes.post(CertificationPages.ONE + "/files", this::add, Need.SUBMIT);
        routes.post(CertificationPages.ONE + "/terms", this::amend, Need.SUBMIT);
        routes.post(CertificationPages.ONE + "/journal/{entry}/withdrawal", this::withdraw, Need.SUBMIT);
        routes.post(SCENARIO + "/record", ctx -> attest(ctx, Attestation.Type.RECORD), Need.SUBMIT);
        routes.post(SCENARIO + "/waiver", ctx -> attest(ctx, Attestation.Type.WAIVER), Need.SUBMIT);
        routes.post(SCENARIO + "/account", this::assign, Need.SUBMIT);
    }

    private void blank(Context ctx) {
        RuleSet ruleSet = services.ruleSet().get();
        Selection selection = Selection.of(ScenarioQuery.of(ctx, Selection.UTILITY), utilities(services.overrides()));
        ScenarioList list =
                new Scenarios(ruleSet.rules(), ruleSet.tables()).list(selection.utility(), selection.choices());
        Visit.of(ctx).show("certification/open", Options.of(selection, list, ruleSet.tables()));
    }

    private void create(Context ctx) {
        Visit visit = Visit.of(ctx);
        Query form = Query.ofForm(
                ctx, ScenarioQuery.names(Selection.UTILITY, "supplier", "supplierName", "endToEnd", AUTHOR));
        Selection selection = Selection.of(form, utilities(services.overrides()));
        Overrides cells = Overrides.parse(
                Stream.concat(services.overrides().pairs().stream(), selection.changes().pairs().stream())
                        .toList());
        Opening opening = new Opening(
                selection.utility().id(),
                visit.required("supplier", "DUNS number"),
                selection.choices().phase(),
                Opening.terms(form.text("supplierName"), selection.choices(), cells, form.flag("endToEnd")));
        visit.redirect(
                CertificationPages.address(kept.create(opening, author(visit)).id()), "The certification is open.");
    }

    private void add(Context ctx) throws IOException {
        Visit visit = Visit.of(ctx);
        int id = kept.record(CertificationPages.id(ctx)).id();
        Intake intake;
        try (Uploads uploads = Uploads.receive(ctx, services.uploadLimit())) {
            List<ExchangedFile> files = uploads.all().stream()
                    .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                    .toList();
            intake = kept.add(id, files, visit.caller().name(), false);
        }
        if (intake.unreadable().isEmpty()) {
            visit.redirect(CertificationPages.address(id), Grid.taken(intake));
        } else {
            // The causes are too long to carry through a redirect, so the new grid is sent with them.
            ctx.header("HX-Retarget", "main").header("HX-Reselect", "main").header("HX-Reswap", "outerHTML");
            Dossier dossier = new Dossier(intake.certification());
            List<Practice> practices = Practice.of(
                    dossier.grades().list().utility(), services.ruleSet().get().tables());
            visit.show("certification/grid", new Grid(dossier, null, null, practices, intake));
        }
    }

    private void amend(Context ctx) {
        Visit visit = Visit.of(ctx);
        CertificationRecord record = kept.record(CertificationPages.id(ctx));
        Utilities utilities = utilities(record.terms().overrides());
        Overrides changes =
                Selection.changes(Query.ofForm(ctx, "set", AUTHOR), utilities.byId(record.utility()), utilities);
        kept.amend(record.id(), Opening.terms(null, Choices.DEFAULT, changes, false), author(visit));
        visit.redirect(
                CertificationPages.address(record.id()),
                changes.isEmpty() ? "Nothing was changed." : "The utility's answers are recorded.");
    }

    private void attest(Context ctx, Attestation.Type type) {
        Visit visit = Visit.of(ctx);
        boolean waiver = type == Attestation.Type.WAIVER;
        kept.attest(
                CertificationPages.id(ctx),
                new Attestation(
                        type,
                        ctx.pathParam("scenario"),
                        visit.field("frame"),
                        Moments.date("Date", visit.required("date", "Date")),
                        author(visit),
                        visit.required("note", waiver ? "Reason" : "What was seen")));
        visit.redirect(worksheet(ctx), waiver ? "The waiver is recorded." : "The step is recorded.");
    }

    private void assign(Context ctx) {
        Visit visit = Visit.of(ctx);
        kept.assign(
                CertificationPages.id(ctx),
                Map.of(ctx.pathParam("scenario"), visit.required("account", "Account")),
                author(visit));
        visit.redirect(worksheet(ctx), "The scenario is now graded on that account.");
    }

    private void withdraw(Context ctx) {
        Visit visit = Visit.of(ctx);
        int id = CertificationPages.id(ctx);
        int entry = CertificationRoutes.number(ctx, "entry");
        kept.withdraw(id, entry, visit.required("reason", "Reason"), author(visit));
        visit.redirect(CertificationPages.address(id).then("journal"), "Entry " + entry + " no longer counts.");
    }

    private Utilities utilities(Overrides overrides) {
        return services.ruleSet().get().tables().utilities().with(overrides);
    }

    private static Link worksheet(Context ctx) {
        return CertificationPages.address(CertificationPages.id(ctx)).then("scenarios", ctx.pathParam("scenario"));
    }

    private static String author(Visit visit) {
        return visit.caller().author(visit.field(AUTHOR));
    }
}
