package org.billwright.web.console.certification;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.certification.grading.Attestation;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.journal.AddedFiles;
import org.billwright.certification.journal.Certification;
import org.billwright.certification.journal.Certifications;
import org.billwright.certification.journal.EntrySelection;
import org.billwright.certification.journal.NewCertification;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.Formats;
import org.billwright.output.json.EntryJson;
import org.billwright.output.report.KeptReports;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.billwright.web.request.Uploads;

/** The forms that open a certification and add to its journal. */
record CertificationForms(Application app, Certifications certifications) implements Pages {
    private static final String SCENARIO = CertificationPages.ONE + "/scenarios/{scenario}";
    private static final String AUTHOR = "author";

    @Override
    public void addTo(Router routes) {
        routes.get(Section.CERTIFICATION.path() + "/new", this::blank, Permission.SUBMIT);
        routes.post(Section.CERTIFICATION.path(), this::create, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/files", this::add, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/terms", this::amend, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/journal/{entry}/withdrawal", this::withdraw, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/withdrawals", this::withdrawMany, Permission.SUBMIT);
        routes.post(CertificationPages.ONE + "/closure", this::close, Permission.SUBMIT);
        routes.post(SCENARIO + "/record", request -> attest(request, Attestation.Type.RECORD), Permission.SUBMIT);
        routes.post(SCENARIO + "/waiver", request -> attest(request, Attestation.Type.WAIVER), Permission.SUBMIT);
        routes.post(SCENARIO + "/failure", request -> attest(request, Attestation.Type.FAILURE), Permission.SUBMIT);
        routes.post(SCENARIO + "/account", this::assign, Permission.SUBMIT);
    }

    private void blank(PageRequest request) {

        ScenarioSelection selection = ScenarioSelection.of(
                request.query(ScenarioQuery.PARAMETERS, ScenarioSelection.UTILITY),
                app.utilities().with(app.overrides()));
        ScenarioList list = app.scenarios().list(selection.utility(), selection.choices());
        request.show(
                "certification/create",
                ScenarioOptionsForm.of(selection, list, app.ruleSet().tables()));
    }

    private void create(PageRequest request) {
        Query form = Query.ofForm(
                request.ctx(),
                ScenarioQuery.PARAMETERS,
                ScenarioSelection.UTILITY,
                "supplier",
                "supplierName",
                "endToEnd",
                "simulatedDates",
                AUTHOR);
        ScenarioSelection selection = ScenarioSelection.of(form, app.utilities().with(app.overrides()));
        Overrides cells =
                Overrides.parse(Stream.concat(app.overrides().pairs().stream(), selection.changes().pairs().stream())
                        .toList());
        NewCertification newCertification = new NewCertification(
                selection.utility().id(),
                request.required("supplier", "DUNS number"),
                selection.choices().phase(),
                NewCertification.terms(
                        form.text("supplierName"),
                        selection.choices(),
                        cells,
                        form.flag("endToEnd"),
                        form.flag("simulatedDates")));
        request.redirect(
                CertificationPages.address(
                        certifications.create(newCertification, author(request)).id()),
                "The certification is open.");
    }

    private void add(PageRequest request) throws IOException {
        int id = certifications.record(CertificationPages.id(request)).id();
        AddedFiles added;
        try (Uploads uploads = Uploads.receive(request.ctx(), app.uploadLimit())) {
            List<ExchangedFile> files = uploads.all().stream()
                    .map(upload -> new ExchangedFile(upload.name(), upload.file()))
                    .toList();
            added = certifications.add(id, files, request.caller().name(), false);
        }
        if (added.unreadable().isEmpty()) {
            request.redirect(CertificationPages.address(id), FrameGrid.taken(added));
        } else {
            // The causes are too long to carry through a redirect, so the new grid is sent with them.
            request.ctx()
                    .header("HX-Retarget", "main")
                    .header("HX-Reselect", "main")
                    .header("HX-Reswap", "outerHTML");
            CertificationView view = new CertificationView(added.certification());
            List<ProfileField> practices = ProfileField.of(
                    view.grades().list().utility(), app.ruleSet().tables());
            request.show("certification/grid", new FrameGrid(view, null, null, practices, added));
        }
    }

    private void amend(PageRequest request) {
        CertificationRecord record = certifications.record(CertificationPages.id(request));
        Utilities utilities = app.utilities().with(record.terms().overrides());
        Query form = Query.ofForm(request.ctx(), List.of(Parameter.SET, Parameter.AUTHOR), "simulatedDates");
        Overrides changes = ScenarioSelection.changes(form, utilities.byId(record.utility()), utilities);
        Certification amended = certifications.amend(
                record.id(),
                NewCertification.terms(null, Choices.DEFAULT, changes, false, form.flag("simulatedDates")),
                author(request));
        request.redirect(
                CertificationPages.address(record.id()),
                amended.record().terms().equals(record.terms())
                        ? "Nothing was changed."
                        : "The utility's answers are recorded.");
    }

    private void attest(PageRequest request, Attestation.Type type) {
        boolean record = type == Attestation.Type.RECORD;
        certifications.attest(
                CertificationPages.id(request),
                new Attestation(
                        type,
                        request.pathParam("scenario"),
                        request.field("frame"),
                        DateArguments.date("Date", request.required("date", "Date")),
                        author(request),
                        request.required("note", record ? "What was seen" : "Reason")));
        request.redirect(worksheet(request), "The " + (record ? "step" : type.words()) + " is recorded.");
    }

    private void assign(PageRequest request) {
        certifications.assign(
                CertificationPages.id(request),
                Map.of(request.pathParam("scenario"), request.required("account", "Account")),
                author(request));
        request.redirect(worksheet(request), "The scenario is now graded on that account.");
    }

    private void withdraw(PageRequest request) {
        int id = CertificationPages.id(request);
        int entry = Query.pathNumber(request.ctx(), "entry", "journal entry");
        certifications.withdraw(
                id,
                new EntrySelection(List.of(String.valueOf(entry)), null, false),
                request.required("reason", "Reason"),
                author(request));
        request.redirect(CertificationPages.address(id).then("journal"), "Entry " + entry + " no longer counts.");
    }

    private void withdrawMany(PageRequest request) {
        int id = CertificationPages.id(request);
        Query form = Query.ofForm(request.ctx(), List.of(Parameter.AUTHOR), "entries", "files", "rehearsal", "reason");
        Certification after = certifications.withdraw(
                id,
                new EntrySelection(form.texts("entries"), form.text("files"), form.flag("rehearsal")),
                request.required("reason", "Reason"),
                author(request));
        int count = EntryJson.latestChange(after.record()).size();
        request.redirect(
                CertificationPages.address(id).then("journal"),
                count == 1 ? "1 entry no longer counts." : Formats.number(count) + " entries no longer count.");
    }

    private void close(PageRequest request) {
        int id = CertificationPages.id(request);
        certifications.close(id, author(request), new KeptReports(certifications));
        request.redirect(CertificationPages.address(id), "The certification is closed.");
    }

    private static ConsoleUrl worksheet(PageRequest request) {
        return CertificationPages.address(CertificationPages.id(request))
                .then("scenarios", request.pathParam("scenario"));
    }

    private static String author(PageRequest request) {
        return request.caller().author(request.field(AUTHOR));
    }
}
