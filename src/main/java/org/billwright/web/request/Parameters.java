package org.billwright.web.request;

import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;

import org.billwright.facts.Verdict;
import org.billwright.output.json.Paging;

/** What the descriptions of several routes share. */
public final class Parameters {

    public static final String TIME = " An ISO 8601 date or time, in New York if it has no offset, or `now`.";

    public static final Parameter OFFSET = number("offset", "How many items to pass over.");
    public static final Parameter LIMIT =
            number("limit", "The most items to give: " + Paging.USUAL + " by default, at most " + Paging.MOST + ".");
    public static final Parameter UTILITY_ID = text("id", "The utility's id, such as `example-ny`.");
    public static final Parameter EVALUATION_ID = text("id", "The evaluation's id.");
    public static final Parameter SET =
            text("set", "`COLUMN=VALUE` overrides a cell of the utility's row.").repeatable();
    public static final Parameter AUTHOR =
            text("author", "For whom the change is made. The token's name is recorded with it.");
    public static final Parameter FILE_NAME =
            text("name", "What to call the file. By default the form's file name, or `upload`.");

    public static final Parameter JSON_OR_CSV = Parameter.format("json", "csv");
    public static final Parameter OF_UTILITY = text("utility", "Only of the utility with this id.");
    public static final Parameter OF_SUPPLIER = text("supplier", "Only of the supplier with this DUNS.");
    public static final Parameter OF_ACCOUNT = text("account", "Only of this account.");
    public static final Parameter VERDICT = Parameter.of("verdict", Verdict.class, "Only with this verdict.");
    public static final Parameter TEST = Parameter.flag("test", "Test traffic in place of production traffic.");
    public static final Parameter TEST_OR_NOT =
            Parameter.flag("test", "Only test traffic, or only production traffic.");
    public static final Parameter AS_OF = text("asOf", "As things stood then; a date means its end." + TIME);

    private Parameters() {}
}
