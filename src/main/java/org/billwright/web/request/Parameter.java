package org.billwright.web.request;

import java.time.LocalDate;
import java.util.List;

/**
 * One named value of a request: in its path, in its query or in its JSON body.
 *
 * @param choices the only texts allowed, where there is no enum for them; else empty
 */
public record Parameter(String name, String description, Class<?> type, List<String> choices, boolean mandatory) {
    public static Parameter of(String name, Class<?> type, String description) {
        return new Parameter(name, description, type, List.of(), false);
    }

    public static Parameter text(String name, String description) {
        return of(name, String.class, description);
    }

    public static Parameter flag(String name, String description) {
        return of(name, boolean.class, description);
    }

    public static Parameter number(String name, String description) {
        return of(name, int.class, description);
    }

    public static Parameter date(String name, String description) {
        return of(name, LocalDate.class, description);
    }

    /** The first is the default. */
    public static Parameter format(String... formats) {
        return text("format", "The default is " + formats[0] + ".").among(List.of(formats));
    }

    public Parameter among(List<String> allowed) {
        return new Parameter(name, description, type, allowed, mandatory);
    }

    public Parameter repeatable() {
        return new Parameter(name, description, type.arrayType(), choices, mandatory);
    }

    public Parameter required() {
        return new Parameter(name, description, type, choices, true);
    }
}
