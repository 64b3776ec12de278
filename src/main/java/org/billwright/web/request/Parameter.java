package org.billwright.web.request;

import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Verdict;
import org.billwright.output.json.Paging;

/** One named value in a request's path, query or JSON body. Choices are the texts allowed, where no enum has them. */
public record Parameter(String name, String description, Class<?> type, List<String> choices, boolean mandatory) {

    public static final String TIME = " An ISO 8601 date or time, in New York if it has no offset, or `now`.";
    public static final Parameter OFFSET = number("offset", "How many items to pass over.");
    public static final Parameter LIMIT = number(
            "limit",
            "The most items to give: " + Paging.DEFAULT_LIMIT + " by default, at most " + Paging.MAX_LIMIT + ".");
    public static final Parameter UTILITY_ID = text("id", "The utility's id, such as `example-ny`.");
    public static final Parameter EVALUATION_ID = text("id", "The evaluation's id.");
    public static final Parameter SET =
            text("set", "`COLUMN=VALUE` overrides a cell of the utility's row.").repeatable();
    public static final Parameter AUTHOR =
            text("author", "For whom the change is made. The token's name is recorded with it.");
    public static final Parameter FILE_NAME =
            text("name", "What to call the file. By default the form's file name, or `upload`.");
    public static final Parameter JSON_OR_CSV = format("json", "csv");
    public static final Parameter OF_UTILITY = text("utility", "Only of the utility with this id.");
    public static final Parameter OF_SUPPLIER = text("supplier", "Only of the supplier with this DUNS.");
    public static final Parameter OF_ACCOUNT = text("account", "Only of this account.");
    public static final Parameter VERDICT = of("verdict", Verdict.class, "Only with this verdict.");
    public static final Parameter TEST = flag("test", "Test traffic in place of production traffic.");
    public static final Parameter TEST_OR_NOT = flag("test", "Only test traffic, or only production traffic.");

    public static final Parameter AS_OF = text("asOf", "As things stood then; a date means its end." + TIME);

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
