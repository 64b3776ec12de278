package org.billwright.web.console.certification;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.Status;
import org.billwright.certification.journal.Certifications;
import org.billwright.facts.Role;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.console.ui.Section;
import org.billwright.web.request.Query;

/** The kept certifications, and for each its grid, its worksheets and its journal. */
public record CertificationPages(Application app, Certifications certifications) implements Pages {
    static final String ONE = Section.CERTIFICATION.path() + "/{id}";

    record Listing(List<CertificationSummaryJson> certifications, Pager pager, Utilities utilities) {
        String utilityName(CertificationSummaryJson one) {
            return utilities.find(one.utility()).map(UtilityProfile::name).orElse(one.utility());
        }
    }

    /** @param entries one page of them, the latest first */
    record Journal(CertificationView view, List<EntryJson> entries, Pager pager) {}

    @Override
    public void addTo(Router routes) {
        new CertificationForms(app, certifications).addTo(routes);
        routes.get(Section.CERTIFICATION.path(), this::list, Permission.READ);
        routes.get(ONE, this::grid, Permission.READ);
        routes.get(ONE + "/journal", this::journal, Permission.READ);
        routes.get(ONE + "/scenarios/{scenario}", this::worksheet, Permission.READ);
    }

    static int id(PageRequest request) {
        return Query.pathNumber(request.ctx(), "id", "certification");
    }

    static ConsoleUrl address(int id) {
        return Section.CERTIFICATION.link().then(id);
    }

    private void list(PageRequest request) {
        List<Integer> ids = certifications.ids(null, null);
        Pager pager = Pager.of(request, request.query("page"), ids.size());
        List<CertificationSummaryJson> shown = pager.slice(ids).stream()
                .map(certifications::record)
                .map(CertificationSummaryJson::of)
                .toList();
        request.show("certification/list", new Listing(shown, pager, app.utilities()));
    }

    private void grid(PageRequest request) {
        Query query = request.query("status", "turn");
        CertificationView view = view(request);
        request.show(
                "certification/grid",
                new FrameGrid(
                        view,
                        query.choice("status", Status.class),
                        query.choice("turn", Role.class),
                        ProfileField.of(
                                view.grades().list().utility(), app.ruleSet().tables()),
                        null));
    }

    private void worksheet(PageRequest request) {
        CertificationView view = view(request);
        Grades grades = view.grades();
        request.show(
                "certification/worksheet",
                new WorksheetView(
                        view,
                        grades.byId(grades.list()
                                .byId(request.pathParam("scenario"))
                                .id()),
                        certifications.today()));
    }

    private void journal(PageRequest request) {
        CertificationView view = view(request);
        List<EntryJson> entries =
                new ArrayList<>(EntryJson.journal(view.certification().record()));
        Collections.reverse(entries);
        Pager pager = Pager.of(request, request.query("page"), entries.size());
        request.show("certification/journal", new Journal(view, pager.slice(entries), pager));
    }

    private CertificationView view(PageRequest request) {
        return new CertificationView(certifications.get(id(request)));
    }
}
