package org.billwright.web.console.setup;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.billwright.ledger.CompanySetup.SetupStep;
import org.billwright.publishing.Publication;
import org.billwright.publishing.Signature;
import org.billwright.publishing.UtilityAddition;
import org.billwright.tables.Market;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Query;
import org.billwright.web.Routes;
import org.billwright.web.Services;
import org.billwright.web.access.Need;
import org.billwright.web.console.evaluate.Rejudging;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Visit;
import org.jspecify.annotations.Nullable;

/** Lists the utilities with their DUNS numbers, and adds one without the table editor. */
public record UtilityPages(Services services, Rejudging rejudging) implements Routes {
    record UtilityList(List<UtilityProfile> utilities, boolean publishes, SetupGuide setup) {}

    /** @param waiting what is judged again once the utility is added */
    record UtilityForm(
            @Nullable String duns,
            @Nullable String name,
            @Nullable String chosen,
            List<UtilityProfile> utilities,
            List<Market> markets,
            boolean publishes,
            Rejudging.@Nullable ResultOrRun waiting) {
        Link action() {
            return waiting == null ? Links.UTILITIES : waiting.addedTo(Links.UTILITIES);
        }

        Link back() {
            return waiting == null ? Links.UTILITIES : waiting.page();
        }
    }

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(Links.UTILITIES.path(), this::list, Need.READ);
        routes.get(Links.NEW_UTILITY.path(), this::ask, Need.READ);
        routes.post(Links.UTILITIES.path(), this::add, Need.PUBLISH);
    }

    private void list(Context ctx) {
        List<UtilityProfile> byName = services.ruleSet().get().tables().utilities().all().stream()
                .sorted(Comparator.comparing(UtilityProfile::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        Visit.of(ctx)
                .show(
                        "setup/utilities",
                        new UtilityList(byName, services.publishes(), SetupGuide.at(SetupStep.UTILITIES, services)));
    }

    private void ask(Context ctx) {
        Query query = Query.of(ctx, "duns", "name", "id", "result", "run");
        Tables tables = services.ruleSet().get().tables();
        List<UtilityProfile> utilities = tables.utilities().all();
        String name = query.text("name");
        Visit.of(ctx)
                .show(
                        "setup/newUtility",
                        new UtilityForm(
                                query.text("duns"),
                                name,
                                name == null ? query.text("id") : likelyRow(name, utilities),
                                utilities,
                                tables.rows(Market.TABLE),
                                services.publishes(),
                                Rejudging.ResultOrRun.in(query)));
    }

    private void add(Context ctx) throws IOException {
        Visit visit = Visit.of(ctx);
        Rejudging.ResultOrRun waiting = Rejudging.ResultOrRun.in(Query.of(ctx, "result", "run", "ticket"));
        String duns = visit.required("duns", "DUNS number");
        String listed = visit.field("id");
        UtilityAddition addition = listed != null
                ? new UtilityAddition(duns, listed, null, null)
                : new UtilityAddition(duns, null, visit.required("name", "Name"), visit.required("market", "Market"));
        Optional<Publication> published = addition.publish(
                services.published().publisher(), new Signature(visit.caller().name(), ""));
        String done = published
                .map(publication -> "The DUNS number " + addition.duns() + " was added, in version "
                        + publication.version().number() + " of the tables.")
                .orElse("The utility had the DUNS number " + addition.duns() + " already.");
        if (waiting == null) {
            visit.redirect(Links.UTILITIES, done);
        } else if (visit.caller().may(Need.SUBMIT)) {
            rejudging.judge(ctx, waiting, done);
        } else {
            visit.redirect(waiting.page(), done);
        }
    }

    /** The row without a number whose name begins the one in the file, as a first choice in the form. */
    private static @Nullable String likelyRow(String nameInFile, List<UtilityProfile> utilities) {
        return utilities.stream()
                .filter(utility -> utility.duns().isEmpty() && words(nameInFile).startsWith(words(utility.name())))
                .map(UtilityProfile::id)
                .findFirst()
                .orElse(null);
    }

    private static String words(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\d]+", " ").strip() + " ";
    }
}
