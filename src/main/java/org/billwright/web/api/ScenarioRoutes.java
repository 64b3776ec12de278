package org.billwright.web.api;

import static org.billwright.web.Responses.CSV;
import static org.billwright.web.Responses.WORKBOOK;
import static org.billwright.web.Responses.ZIP;
import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.JSON_OR_CSV;
import static org.billwright.web.request.Parameter.SET;
import static org.billwright.web.request.Parameter.UTILITY_ID;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.app.ScenarioService.ScenarioRequest;
import org.billwright.certification.generator.Rehearsal;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.output.csv.ScenarioCsv;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.RehearsalJson;
import org.billwright.output.json.ScenarioListJson;
import org.billwright.output.json.UtilityJson;
import org.billwright.output.text.ScenarioText;
import org.billwright.output.xlsx.BlankWorksheets;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.request.JsonBody;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.billwright.web.request.ScenarioQuery;
import org.jspecify.annotations.Nullable;

/** The utilities, the scenarios that apply to each, the gap between two, and files to rehearse with. */
record ScenarioRoutes(Application app) {
    private static final String PATH = API + "/utilities/{id}";

    List<Route> routes() {
        return List.of(
                get(API + "/utilities", READ, "listUtilities", "The rows of the utilities table")
                        .takes(SET, JSON_OR_CSV)
                        .answers(UtilityJson[].class)
                        .gives(CSV)
                        .by(this::list),
                get(PATH, READ, "getUtility", "One utility's row")
                        .takes(UTILITY_ID, SET)
                        .answers(UtilityJson.class)
                        .by((ctx, query) ->
                                ctx.json(UtilityJson.of(utilities(query).byId(ctx.pathParam("id"))))),
                listing(get(
                                        PATH + "/scenarios",
                                        READ,
                                        "listScenarios",
                                        "Every scenario of the plan, and whether it applies")
                                .takes(UTILITY_ID))
                        .by((ctx, query) -> answer(ctx, query, app.scenarios().list(request(ctx, query)))),
                listing(post(
                                        PATH + "/scenarios",
                                        READ,
                                        "listScenariosWithCells",
                                        "The same, with cells of the utilities table, by column, laid over the row")
                                .takes(UTILITY_ID)
                                .takesJson(Object.class))
                        .by((ctx, query) -> listForProfile(ctx, query, ctx.pathParam("id"))),
                listing(post(
                                        API + "/scenarios",
                                        READ,
                                        "listScenariosOfProfile",
                                        "The same for a utility that has no row: the body gives its cells, by column")
                                .takesJson(Object.class))
                        .by((ctx, query) -> listForProfile(ctx, query, null)),
                get(PATH + "/comparison", READ, "compareUtilities", "What is left to test after certifying elsewhere")
                        .takes(
                                UTILITY_ID,
                                text("certifiedWith", "The id of the other utility.")
                                        .required())
                        .takes(ScenarioQuery.PARAMETERS)
                        .takes(JSON_OR_CSV)
                        .answers(Comparison.class)
                        .gives(CSV)
                        .by(this::compare),
                get(PATH + "/rehearsal", READ, "rehearse", "Both parties' test files, or the list of them")
                        .takes(UTILITY_ID)
                        .takes(ScenarioQuery.PARAMETERS)
                        .takes(
                                Parameter.format("zip", "json"),
                                ScenarioQuery.ONLY,
                                date("start", "When the first files are sent."),
                                text("supplier", "The supplier's DUNS. The default is a fictitious supplier."),
                                text("supplierName", "The supplier's name."),
                                text(
                                        "supplierIsa",
                                        "The supplier's ISA address, such as `ZZ:LANTERN`, if not its DUNS."),
                                text("utilityDuns", "The default is the first in the utility's row."),
                                text("utilityName", "The utility's name."),
                                text("utilityIsa", "The utility's ISA address, if not its DUNS."),
                                text("assign", "`SCENARIO=ACCOUNT` plays the scenario on this account.")
                                        .repeatable(),
                                text("accountPrefix", "Begins every other account number."),
                                number("run", "Another run has other accounts, ids and control numbers."))
                        .answers(RehearsalJson.class)
                        .gives(ZIP)
                        .by(this::rehearse));
    }

    private static Route listing(Route route) {
        return route.takes(ScenarioQuery.PARAMETERS)
                .takes(Parameter.format("json", "csv", "xlsx", "text"))
                .answers(ScenarioListJson.class)
                .gives(CSV, WORKBOOK, "text/plain");
    }

    private void list(Context ctx, Query query) throws IOException {
        List<UtilityProfile> all = utilities(query).all();
        if (query.wantsCsv()) {
            Responses.csv(ctx, "utilities.csv", out -> SetupCsv.UTILITIES.write(all, out));
        } else {
            ctx.json(all.stream().map(UtilityJson::of).toList());
        }
    }

    /** The posted cells lie over the utility's row if it has one, and {@code set} lies over them. */
    private void listForProfile(Context ctx, Query query, @Nullable String id) throws IOException {
        Utilities utilities = app.utilities();
        Stream<String> row = Stream.ofNullable(id)
                .flatMap(given -> utilities.with(app.overrides()).find(given).stream())
                .flatMap(known -> UtilityProfile.TABLE.columnNames().stream()
                        .map(column -> column + "=" + known.row().text(column)));
        List<String> cells = Stream.of(
                        Stream.ofNullable(id).map(given -> "id=" + given),
                        row,
                        JsonBody.profileCells(ctx).stream(),
                        query.texts("set").stream())
                .flatMap(pairs -> pairs)
                .toList();
        answer(
                ctx,
                query,
                app.scenarios().list(utilities.describedBy(Overrides.parse(cells)), ScenarioQuery.choices(query)));
    }

    private static void answer(Context ctx, Query query, ScenarioList list) throws IOException {
        String utility = list.utility().id();
        switch (Objects.requireNonNullElse(query.oneOf("format", List.of("json", "csv", "xlsx", "text")), "json")) {
            case "csv" -> Responses.csv(ctx, utility + "-scenarios.csv", out -> ScenarioCsv.write(list, out));
            case "xlsx" -> BlankWorksheets.write(list, Responses.download(ctx, utility + "-worksheets.xlsx", WORKBOOK));
            case "text" -> ctx.contentType("text/plain; charset=utf-8").result(ScenarioText.text(list, true));
            default -> ctx.json(ScenarioListJson.of(list));
        }
    }

    private void compare(Context ctx, Query query) throws IOException {
        Comparison comparison = app.scenarios().compare(request(ctx, query), query.required("certifiedWith"));
        if (query.wantsCsv()) {
            Responses.csv(ctx, comparison.utility() + "-comparison.csv", out -> ScenarioCsv.write(comparison, out));
        } else {
            ctx.json(comparison);
        }
    }

    private void rehearse(Context ctx, Query query) throws IOException {
        boolean listOnly = "json".equals(query.oneOf("format", List.of("zip", "json")));
        Rehearsal rehearsal = app.scenarios().rehearse(request(ctx, query), ScenarioQuery.rehearsalOptions(query));
        if (listOnly) {
            ctx.json(RehearsalJson.of(rehearsal));
        } else {
            Responses.download(ctx, rehearsal.zipName(), ZIP).write(rehearsal.zip());
        }
    }

    private ScenarioRequest request(Context ctx, Query query) {
        return new ScenarioRequest(ctx.pathParam("id"), query.overrides(app.overrides()), ScenarioQuery.choices(query));
    }

    private Utilities utilities(Query query) {
        return app.scenarios().utilities(query.overrides(app.overrides()));
    }
}
