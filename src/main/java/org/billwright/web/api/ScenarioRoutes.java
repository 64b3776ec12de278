package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.certification.scenarios.ScenarioSelector;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.ScenarioListJson;
import org.billwright.output.json.UtilityJson;
import org.billwright.output.text.ScenarioText;
import org.billwright.output.xlsx.BlankWorksheets;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.jspecify.annotations.Nullable;

/** The utilities, the scenarios that apply to each, and the gap between two. */
record ScenarioRoutes(Application app) implements Routes {
    private static final String FORMAT = "format";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get(API + "/utilities", this::utilities, Permission.READ);
        routes.get(API + "/utilities/{id}", this::utility, Permission.READ);
        routes.get(API + "/utilities/{id}/scenarios", this::scenarios, Permission.READ);
        routes.post(
                API + "/utilities/{id}/scenarios",
                ctx -> scenariosOfProfile(ctx, ctx.pathParam("id")),
                Permission.READ);
        routes.post(API + "/scenarios", ctx -> scenariosOfProfile(ctx, null), Permission.READ);
        routes.get(API + "/utilities/{id}/comparison", this::comparison, Permission.READ);
    }

    private void utilities(Context ctx) throws IOException {
        Query query = Query.of(ctx, FORMAT, "set");
        List<UtilityProfile> all = utilities(app.ruleSet(), query).all();
        if ("csv".equals(query.oneOf(FORMAT, List.of("json", "csv")))) {
            csv(ctx, "utilities.csv", out -> SetupCsv.UTILITIES.write(all, out));
        } else {
            ctx.json(all.stream().map(UtilityJson::of).toList());
        }
    }

    private void utility(Context ctx) {
        ctx.json(UtilityJson.of(utilities(app.ruleSet(), Query.of(ctx, "set")).byId(ctx.pathParam("id"))));
    }

    private void scenarios(Context ctx) throws IOException {
        Query query = ScenarioQuery.of(ctx, FORMAT);
        RuleSet ruleSet = app.ruleSet();
        answer(ctx, query, ruleSet, utilities(ruleSet, query).byId(ctx.pathParam("id")));
    }

    /** The posted cells lie over the utility's row if it has one, and {@code set} lies over them. */
    private void scenariosOfProfile(Context ctx, @Nullable String id) throws IOException {
        Query query = ScenarioQuery.of(ctx, FORMAT);
        RuleSet ruleSet = app.ruleSet();
        Utilities utilities = ruleSet.tables().utilities();
        Stream<String> row = Stream.ofNullable(id)
                .flatMap(given -> utilities.with(app.overrides()).find(given).stream())
                .flatMap(known -> UtilityProfile.TABLE.columnNames().stream()
                        .map(column -> column + "=" + known.row().text(column)));
        List<String> cells = Stream.of(
                        Stream.ofNullable(id).map(given -> "id=" + given),
                        row,
                        PostedProfile.cells(ctx).stream(),
                        query.texts("set").stream())
                .flatMap(pairs -> pairs)
                .toList();
        answer(ctx, query, ruleSet, utilities.describedBy(Overrides.parse(cells)));
    }

    private static void answer(Context ctx, Query query, RuleSet ruleSet, UtilityProfile utility) throws IOException {
        String format = Objects.requireNonNullElse(query.oneOf(FORMAT, List.of("json", "csv", "xlsx", "text")), "json");
        ScenarioList list =
                new ScenarioSelector(ruleSet.rules(), ruleSet.tables()).list(utility, ScenarioQuery.choices(query));
        switch (format) {
            case "csv" -> csv(ctx, utility.id() + "-scenarios.csv", out -> ScenarioCsv.write(list, out));
            case "xlsx" ->
                BlankWorksheets.write(
                        list, Responses.download(ctx, utility.id() + "-worksheets.xlsx", Responses.WORKBOOK));
            case "text" -> ctx.contentType("text/plain; charset=utf-8").result(ScenarioText.text(list, true));
            default -> ctx.json(ScenarioListJson.of(list));
        }
    }

    private void comparison(Context ctx) throws IOException {
        Query query = ScenarioQuery.of(ctx, FORMAT, "certifiedWith");
        RuleSet ruleSet = app.ruleSet();
        Comparison comparison = new ScenarioSelector(ruleSet.rules(), ruleSet.tables())
                .compare(
                        utilities(ruleSet, query).byId(ctx.pathParam("id")),
                        ruleSet.tables().utilities().byId(query.required("certifiedWith")),
                        ScenarioQuery.choices(query));
        if ("csv".equals(query.oneOf(FORMAT, List.of("json", "csv")))) {
            csv(ctx, comparison.utility() + "-comparison.csv", out -> ScenarioCsv.write(comparison, out));
        } else {
            ctx.json(comparison);
        }
    }

    private Utilities utilities(RuleSet ruleSet, Query query) {
        return ruleSet.tables().utilities().with(query.overrides(app.overrides()));
    }

    static void csv(Context ctx, String name, Consumer<Appendable> rows) throws IOException {
        StringBuilder text = new StringBuilder();
        rows.accept(text);
        Responses.download(ctx, name, Responses.CSV).write(text.toString().getBytes(StandardCharsets.UTF_8));
    }
}
