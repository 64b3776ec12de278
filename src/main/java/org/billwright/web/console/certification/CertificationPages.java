package org.billwright.web.console.certification;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.billwright.certification.grading.Grades;
import org.billwright.certification.grading.Status;
import org.billwright.certification.kept.CertificationSummary;
import org.billwright.certification.kept.Certifications;
import org.billwright.certification.kept.EntryJson;
import org.billwright.facts.Role;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.CertificationRoutes;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Section;
import org.billwright.web.console.ui.Visit;

/** The kept certifications, and for each its grid, its worksheets and its journal. */
public final class CertificationPages implements Routes {
    static final String ONE = Section.CERTIFICATION.path() + "/{id}";

    record Listing(List<CertificationSummary> certifications, Pager pager, Utilities utilities) {
        String utilityName(CertificationSummary one) {
            return utilities.find(one.utility()).map(UtilityProfile::name).orElse(one.utility());
        }
    }

    /** @param entries one page of them, the latest first */
    record Journal(Dossier dossier, List<EntryJson> entries, Pager pager) {}

    private final Services services;
    private final Certifications kept;

    public CertificationPages(Services services) {
        this.services = services;
        this.kept = new Certifications(services.ledger(), services.ruleSet(), services.clock());
    }

    @Override
    public void addTo(RoutesConfig routes) {
        new CertificationForms(services, kept).addTo(routes);
        routes.get(Section.CERTIFICATION.path(), this::list, Need.READ);
        routes.get(ONE, this::grid, Need.READ);
        routes.get(ONE + "/journal", this::journal, Need.READ);
        routes.get(ONE + "/scenarios/{scenario}", this::worksheet, Need.READ);
    }

    static int id(Context ctx) {
        return CertificationRoutes.number(ctx, "id");
    }

    static Link address(int id) {
        return Section.CERTIFICATION.link().then(id);
    }

    private void list(Context ctx) {
        Visit visit = Visit.of(ctx);
        List<Integer> ids = kept.ids(null, null);
        Pager pager = Pager.of(visit, Query.of(ctx, "page"), ids.size());
        List<CertificationSummary> shown = pager.slice(ids).stream()
                .map(kept::record)
                .map(CertificationSummary::of)
                .toList();
        visit.show(
                "certification/list",
                new Listing(shown, pager, services.ruleSet().get().tables().utilities()));
    }

    private void grid(Context ctx) {
        Query query = Query.of(ctx, "status", "turn");
        Dossier dossier = dossier(ctx);
        Visit.of(ctx)
                .show(
                        "certification/grid",
                        new Grid(
                                dossier,
                                query.choice("status", Status.class),
                                query.choice("turn", Role.class),
                                Practice.of(
                                        dossier.grades().list().utility(),
                                        services.ruleSet().get().tables()),
                                null));
    }

    private void worksheet(Context ctx) {
        Dossier dossier = dossier(ctx);
        Grades grades = dossier.grades();
        Visit.of(ctx)
                .show(
                        "certification/worksheet",
                        new Worksheet(
                                dossier,
                                grades.byId(grades.list()
                                        .byId(ctx.pathParam("scenario"))
                                        .id()),
                                kept.today()));
    }

    private void journal(Context ctx) {
        Visit visit = Visit.of(ctx);
        Dossier dossier = dossier(ctx);
        List<EntryJson> entries =
                new ArrayList<>(EntryJson.journal(dossier.certification().record()));
        Collections.reverse(entries);
        Pager pager = Pager.of(visit, Query.of(ctx, "page"), entries.size());
        visit.show("certification/journal", new Journal(dossier, pager.slice(entries), pager));
    }

    private Dossier dossier(Context ctx) {
        return new Dossier(kept.get(id(ctx)));
    }
}
