package org.billwright.web;

import io.javalin.http.Context;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;

/** The options of {@code billwright scenarios} as query parameters. */
final class ScenarioQuery {
    private ScenarioQuery() {}

    /** Allows those options, under the API's spelling and the command's, and the further names. */
    static Query of(Context ctx, String... further) {
        return Query.of(
                ctx,
                Stream.concat(
                                Stream.of(
                                        "phase",
                                        "role",
                                        "billOption",
                                        "commodity",
                                        "historyOnly",
                                        "set",
                                        "bill-option",
                                        "history-only"),
                                Stream.of(further))
                        .toArray(String[]::new));
    }

    static Choices choices(Query query) {
        return new Choices(
                query.integer("phase", 1, Choices.DEFAULT_PHASE, Choices.DEFAULT_PHASE),
                query.choice("role", Role.class),
                Stream.of("billOption", "bill-option")
                        .flatMap(name -> query.choices(name, BillOption.class).stream())
                        .toList(),
                query.choices("commodity", Commodity.class),
                query.flag("historyOnly") || query.flag("history-only"));
    }
}
