package org.billwright.web.request;

import static org.billwright.web.request.Parameter.SET;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.certification.scenarios.Choices;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.facts.Role;

/** The options of {@code billwright scenarios} as query parameters. */
public final class ScenarioQuery {
    public static final Parameter PHASE = number("phase", "1, 2 or 3, which is the default.");
    public static final Parameter ONLY =
            text("scenario", "Only the scenarios with these ids.").repeatable();

    /** What a supplier wants to test, in any phase. */
    public static final List<Parameter> CHOICES = List.of(
            Parameter.of("role", Role.class, "In phase 1, only this party's tests."),
            Parameter.of("billOption", BillOption.class, "Test only these.").repeatable(),
            Parameter.of("commodity", Commodity.class, "Test only these.").repeatable(),
            flag("historyOnly", "The supplier will only ask for usage history."),
            SET);

    public static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(PHASE),
                    CHOICES,
                    List.of(
                            Parameter.of("bill-option", BillOption.class, "`billOption` as the command spells it.")
                                    .repeatable(),
                            flag("history-only", "`historyOnly` as the command spells it.")))
            .flatMap(List::stream)
            .toList();

    private ScenarioQuery() {}

    /** From {@code scenario}, repeated or with commas. */
    public static List<String> only(Query query) {
        return query.texts("scenario").stream()
                .flatMap(ids -> Arrays.stream(ids.split(",", -1)))
                .toList();
    }

    public static RehearsalOptions rehearsalOptions(Query query) {
        RehearsalOptions usual = RehearsalOptions.DEFAULT;
        return new RehearsalOptions(
                only(query),
                Objects.requireNonNullElse(query.date("start"), usual.start()),
                RehearsalOptions.Identity.parse(
                        query.text("utilityDuns"), query.text("utilityName"), query.text("utilityIsa")),
                RehearsalOptions.Identity.parse(
                        query.text("supplier"), query.text("supplierName"), query.text("supplierIsa")),
                accounts(query),
                Objects.requireNonNullElse(query.text("accountPrefix"), usual.accountPrefix()),
                query.integer("run", 1, RehearsalOptions.LAST_RUN, usual.run()));
    }

    /** From {@code assign=SCENARIO=ACCOUNT}. */
    private static Map<String, String> accounts(Query query) {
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
