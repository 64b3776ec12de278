package org.billwright.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.app.DateArguments;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.output.json.Paging;
import org.billwright.tables.Overrides;
import org.billwright.tables.schema.NameSuggestions;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. A mistyped name or value is refused, since ignoring dryrun=true would record a file. */
public final class Query {
    private static final List<String> YES_NO = List.of("true", "false");

    private final Map<String, List<String>> given;

    private Query(Map<String, List<String>> given) {
        this.given = given;
    }

    public static Query of(Context ctx, List<Parameter> parameters, String... furtherNames) {
        return parse(Objects.toString(ctx.queryString(), ""), names(parameters, furtherNames));
    }

    /** The fields of a posted form, which are written as a query is. */
    public static Query ofForm(Context ctx, List<Parameter> parameters, String... furtherNames) {
        return parse(ctx.body(), names(parameters, furtherNames));
    }

    private static List<String> names(List<Parameter> parameters, String... further) {
        return Stream.concat(parameters.stream().map(Parameter::name), Stream.of(further))
                .toList();
    }

    private static Query parse(String pairs, List<String> known) {
        Map<String, List<String>> given = new HashMap<>();
        for (String pair : pairs.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String name = decode(parts[0]);
            if (known.contains(name)) {
                // A bare name turns a flag on; name= is what an empty field of a form sends, and says nothing.
                String value = parts.length == 1 ? "true" : decode(parts[1]).strip();
                List<String> values = given.computeIfAbsent(name, first -> new ArrayList<>());
                if (!value.isEmpty()) {
                    values.add(value);
                }
            } else if (!pair.isEmpty()) {
                throw BillwrightException.invalid(NameSuggestions.unknown("query parameter", name, known));
            }
        }
        return new Query(given);
    }

    /** The parameters may also come as the members of a JSON object in the body, where no log or proxy sees them. */
    public static Query withBody(Context ctx, List<Parameter> parameters) throws IOException {
        Query query = of(ctx, parameters);
        List<String> known = names(parameters);
        JsonBody.object(ctx, "Send one JSON object with these names: " + String.join(", ", known) + ".")
                .forEachEntry((name, value) -> {
                    if (!known.contains(name)) {
                        throw BillwrightException.invalid(NameSuggestions.unknown("name in the body", name, known));
                    }
                    JsonBody.texts(value)
                            .forEach(text -> query.given
                                    .computeIfAbsent(name, first -> new ArrayList<>())
                                    .add(text));
                });
        return query;
    }

    /** A number in the path, such as a transaction's. Any other text names nothing. */
    public static int pathNumber(Context ctx, String name, String what) {
        return number(ctx.pathParam(name), what);
    }

    public static int number(String given, String what) {
        if (!given.matches("\\d{1,9}")) {
            throw BillwrightException.notFound("A " + what + " is named by its number, from 1.");
        }
        return Integer.parseInt(given);
    }

    /** Every value of a parameter that may be repeated. */
    public List<String> texts(String name) {
        return given.getOrDefault(name, List.of());
    }

    public @Nullable String text(String name) {
        List<String> values = texts(name);
        if (values.size() > 1) {
            throw BillwrightException.invalid(
                    "The parameter " + name + " is given " + values.size() + " times. Give it once.");
        }
        return values.isEmpty() ? null : values.get(0);
    }

    public String required(String name) {
        String value = text(name);
        if (value == null) {
            throw BillwrightException.invalid("The query parameter " + name + " is required.");
        }
        return value;
    }

    /** A flag with an empty value is refused: it is more likely an unset variable than a no. */
    public boolean flag(String name) {
        return given.containsKey(name)
                && among(name, Objects.toString(text(name), ""), YES_NO).equals("true");
    }

    public @Nullable Boolean yesNo(String name) {
        String value = oneOf(name, YES_NO);
        return value == null ? null : Boolean.valueOf(value);
    }

    public @Nullable String oneOf(String name, List<String> valid) {
        String value = text(name);
        return value == null ? null : among(name, value, valid);
    }

    public <E extends Enum<E> & Labelled> @Nullable E choice(String name, Class<E> type) {
        String value = text(name);
        return value == null ? null : constant(name, value, type);
    }

    /** From a repeated parameter, or from one with commas. */
    public <E extends Enum<E> & Labelled> List<E> choices(String name, Class<E> type) {
        return texts(name).stream()
                .flatMap(value -> Arrays.stream(value.split(",", -1)))
                .map(value -> constant(name, value, type))
                .toList();
    }

    public int integer(String name, int least, int most, int otherwise) {
        String value = text(name);
        if (value == null) {
            return otherwise;
        }
        if (!value.matches("-?\\d{1,18}") || Long.parseLong(value) < least || Long.parseLong(value) > most) {
            throw BillwrightException.invalid(
                    name + " must be a whole number from " + least + " to " + most + ", not \"" + value + "\".");
        }
        return Integer.parseInt(value);
    }

    public @Nullable LocalDate date(String name) {
        String value = text(name);
        return value == null ? null : DateArguments.date(name, value);
    }

    public @Nullable Instant instant(String name, Clock clock) {
        String value = text(name);
        return value == null ? null : DateArguments.instant(name, value, clock);
    }

    /** From {@code asOf}, where a date alone means the end of that day. */
    public @Nullable Instant asOf(Clock clock) {
        String value = text("asOf");
        return value == null ? null : DateArguments.asOf("asOf", value, clock);
    }

    /** From {@code format}, of a route that gives JSON by default. */
    public boolean wantsCsv() {
        return "csv".equals(oneOf("format", List.of("json", "csv")));
    }

    /** From {@code offset} and {@code limit}. */
    public Paging paging() {
        return new Paging(
                integer("offset", 0, Integer.MAX_VALUE, 0),
                integer("limit", 1, Paging.MAX_LIMIT, Paging.DEFAULT_LIMIT));
    }

    /** From {@code set=column=value}, on top of those that the server was started with. */
    public Overrides overrides(Overrides standing) {
        return Overrides.parse(
                Stream.concat(standing.pairs().stream(), texts("set").stream()).toList());
    }

    private static <E extends Enum<E> & Labelled> E constant(String name, String value, Class<E> type) {
        List<String> labels = Arrays.stream(type.getEnumConstants())
                .map(constant -> constant.label())
                .toList();
        return Labelled.find(type, among(name, value, labels)).orElseThrow();
    }

    private static String among(String name, String value, List<String> valid) {
        return NameSuggestions.find(value, valid)
                .orElseThrow(
                        () -> BillwrightException.invalid(NameSuggestions.unknown("value of " + name, value, valid)));
    }

    /** Javalin's own parser drops what it cannot decode. */
    private static String decode(String text) {
        try {
            return URLDecoder.decode(text, UTF_8);
        } catch (IllegalArgumentException e) {
            throw BillwrightException.invalid("The query has a % that starts no escape. Write it as %25.", e);
        }
    }
}
