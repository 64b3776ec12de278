package org.billwright.web.request;

import io.javalin.http.Context;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;

/** The options of {@code billwright scenarios} as query parameters. */
public final class ScenarioQuery {
    private ScenarioQuery() {}

    public static Query of(Context ctx, String... further) {
        return Query.of(ctx, names(further));
    }

    /** Those options, under the API's spelling and the command's, and the further names. */
    public static String[] names(String... further) {
        return Stream.concat(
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
                .toArray(String[]::new);
    }

    /** From {@code scenario}, repeated or with commas. */
    public static List<String> only(Query query) {
        return query.texts("scenario").stream()
                .flatMap(ids -> Arrays.stream(ids.split(",", -1)))
                .toList();
    }

    /** From {@code assign=SCENARIO=ACCOUNT}. */
    public static Map<String, String> accounts(Query query) {
        Map<String, String> accounts = new LinkedHashMap<>();
        for (String pair : query.texts("assign")) {
            String[] parts = pair.split("=", 2);
            if (parts.length < 2) {
                throw BillwrightException.invalid(
                        "assign=" + pair + " names no account. Write assign=SCENARIO=ACCOUNT.");
            }
            accounts.put(parts[0], parts[1]);
        }
        return accounts;
    }

    public static Choices choices(Query query) {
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
