package org.billwright.web.console.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Labelled;
import org.jspecify.annotations.Nullable;

/** An address in the console. Whatever is put into it is escaped. */
public final class ConsoleUrl {

    private record Parameter(String name, String value) {}

    private final String path;
    private final List<Parameter> parameters;
    private final String fragment;

    private ConsoleUrl(String path, List<Parameter> parameters, String fragment) {
        this.path = path;
        this.parameters = parameters;
        this.fragment = fragment;
    }

    /** The path is written in the source. Each step, which may be anyone's text, is added after a slash. */
    public static ConsoleUrl to(String path, Object... steps) {
        return new ConsoleUrl(path, List.of(), "").then(steps);
    }

    static ConsoleUrl of(String path, Map<String, List<String>> query) {
        ConsoleUrl url = to(path.replaceFirst("^[/\\\\]+", "/"));
        for (Map.Entry<String, List<String>> parameter : query.entrySet()) {
            url = url.withAll(parameter.getKey(), parameter.getValue());
        }
        return url;
    }

    public ConsoleUrl then(Object... steps) {
        return new ConsoleUrl(
                path
                        + Arrays.stream(steps)
                                .map(step -> "/" + escaped(text(step)))
                                .collect(Collectors.joining()),
                parameters,
                fragment);
    }

    /** Sets a query parameter, or drops it if the value is null. A labelled constant is written as its label. */
    public ConsoleUrl with(String name, @Nullable Object value) {
        return withAll(name, value == null ? List.of() : List.of(value));
    }

    public ConsoleUrl withAll(String name, Collection<?> values) {
        Stream<Parameter> others =
                parameters.stream().filter(parameter -> !parameter.name().equals(name));
        Stream<Parameter> these = values.stream()
                .map(ConsoleUrl::text)
                .filter(value -> !value.isEmpty())
                .map(value -> new Parameter(name, value));
        return new ConsoleUrl(path, Stream.concat(others, these).toList(), fragment);
    }

    /** The same page, scrolled to the element with this id. */
    public ConsoleUrl at(String id) {
        return new ConsoleUrl(path, parameters, "#" + escaped(id));
    }

    /** The same query at another path, which is written in the source. */
    public ConsoleUrl on(String otherPath) {
        return new ConsoleUrl(otherPath, parameters, "");
    }

    public String path() {
        return path;
    }

    public String url() {
        String query = parameters.stream()
                .map(parameter -> escaped(parameter.name()) + "=" + escaped(parameter.value()))
                .collect(Collectors.joining("&"));
        return path + (query.isEmpty() ? "" : "?" + query) + fragment;
    }

    private static String text(Object value) {
        return value instanceof Labelled labelled ? labelled.label() : value.toString();
    }

    private static String escaped(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }
}
