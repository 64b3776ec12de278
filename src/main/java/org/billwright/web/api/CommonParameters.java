package org.billwright.web.api;

import static org.billwright.web.api.openapi.Parameter.number;
import static org.billwright.web.api.openapi.Parameter.text;

import org.billwright.output.json.Paging;
import org.billwright.web.api.openapi.Parameter;

/** What the descriptions of several routes share. */
final class CommonParameters {
    static final String CSV = "text/csv";
    static final String X12 = "application/edi-x12";
    static final String TIME = " An ISO 8601 date or time, in New York if it has no offset, or `now`.";

    static final Parameter OFFSET = number("offset", "How many items to pass over.");
    static final Parameter LIMIT =
            number("limit", "The most items to give: " + Paging.USUAL + " by default, at most " + Paging.MOST + ".");
    static final Parameter UTILITY_ID = text("id", "The utility's id, such as `example-ny`.");
    static final Parameter EVALUATION_ID = text("id", "The evaluation's id.");
    static final Parameter SET =
            text("set", "`COLUMN=VALUE` overrides a cell of the utility's row.").repeatable();
    static final Parameter AUTHOR =
            text("author", "For whom the change is made. The token's name is recorded with it.");
    static final Parameter FILE_NAME =
            text("name", "What to call the file. By default the form's file name, or `upload`.");

    private CommonParameters() {}
}
