package org.billwright.web.console.setup;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.ledger.admin.CompanySetup.SetupStep;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.Publication;
import org.billwright.publishing.UtilityAddition;
import org.billwright.tables.Market;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.evaluate.Reevaluator;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** Lists the utilities with their DUNS numbers, and adds one without the table editor. */
public record UtilityPages(Application app, Reevaluator reevaluator) implements Pages {
    record UtilityList(List<UtilityProfile> utilities, boolean publishes, SetupGuide setup) {}

    /** @param waiting what is judged again once the utility is added */
    record UtilityForm(
            @Nullable String duns,
            @Nullable String name,
            @Nullable String chosen,
            List<UtilityProfile> utilities,
            List<Market> markets,
            boolean publishes,
            Reevaluator.@Nullable ResultOrRun waiting) {
        ConsoleUrl action() {
            return waiting == null ? ConsoleUrls.UTILITIES : waiting.addedTo(ConsoleUrls.UTILITIES);
        }

        ConsoleUrl back() {
            return waiting == null ? ConsoleUrls.UTILITIES : waiting.page();
        }
    }

    @Override
    public void addTo(Router routes) {
        routes.get(ConsoleUrls.UTILITIES.path(), this::list, Permission.READ);
        routes.get(ConsoleUrls.NEW_UTILITY.path(), this::ask, Permission.READ);
        routes.post(ConsoleUrls.UTILITIES.path(), this::add, Permission.PUBLISH);
    }

    private void list(PageRequest request) {
        List<UtilityProfile> byName = app.utilities().all().stream()
                .sorted(Comparator.comparing(UtilityProfile::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
        request.show(
                "setup/utilities", new UtilityList(byName, app.publishes(), SetupGuide.at(SetupStep.UTILITIES, app)));
    }

    private void ask(PageRequest request) {
        Query query = request.query("duns", "name", "id", "result", "run");
        Tables tables = app.ruleSet().tables();
        List<UtilityProfile> utilities = tables.utilities().all();
        String name = query.text("name");
        request.show(
                "setup/newUtility",
                new UtilityForm(
                        query.text("duns"),
                        name,
                        name == null ? query.text("id") : likelyRow(name, utilities),
                        utilities,
                        tables.rows(Market.TABLE),
                        app.publishes(),
                        Reevaluator.ResultOrRun.in(query)));
    }

    private void add(PageRequest request) throws IOException {
        Reevaluator.ResultOrRun waiting = Reevaluator.ResultOrRun.in(request.query("result", "run", "ticket"));
        String duns = request.required("duns", "DUNS number");
        String listed = request.field("id");
        UtilityAddition addition = listed != null
                ? new UtilityAddition(duns, listed, null, null)
                : new UtilityAddition(
                        duns, null, request.required("name", "Name"), request.required("market", "Market"));
        Optional<Publication> published = addition.publish(
                app.publisher(), new Authorship(request.caller().name(), ""));
        String done = published
                .map(publication -> "The DUNS number " + addition.duns() + " was added, in version "
                        + publication.version().number() + " of the tables.")
                .orElse("The utility had the DUNS number " + addition.duns() + " already.");
        if (waiting == null) {
            request.redirect(ConsoleUrls.UTILITIES, done);
        } else if (request.caller().may(Permission.SUBMIT)) {
            reevaluator.evaluate(request, waiting, done);
        } else {
            request.redirect(waiting.page(), done);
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
