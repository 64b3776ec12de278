package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.request.Parameter.date;
import static org.billwright.web.request.Parameter.flag;
import static org.billwright.web.request.Parameter.format;
import static org.billwright.web.request.Parameter.number;
import static org.billwright.web.request.Parameter.text;
import static org.billwright.web.request.Parameters.AUTHOR;
import static org.billwright.web.request.Parameters.CSV;
import static org.billwright.web.request.Parameters.LIMIT;
import static org.billwright.web.request.Parameters.OFFSET;

import java.util.List;
import org.billwright.output.json.Paging;
import org.billwright.output.json.VersionJson;
import org.billwright.publishing.CheckReport;
import org.billwright.publishing.impact.Impact;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.OpenApi.Topic;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Parameter;

/** Describes the routes for the decision tables and their versions. */
final class TableOperations {
    private static final String TABLES = API + "/tables";
    private static final String VERSIONS = API + "/rule-sets";
    private static final Parameter AT = text("version", "A published version in place of the one in force.");
    private static final Parameter VERSION = text("version", "Its number, or `shipped`.");

    private TableOperations() {}

    static Topic tables() {
        return new Topic(
                "Tables",
                "Read, check, preview and publish the decision tables.",
                List.of(
                        get(TABLES, Permission.READ, "listTables", "The tables in force, with their columns")
                                .answers(TableRoutes.Overview.class),
                        get(TABLES + "/{name}", Permission.READ, "getTable", "One table's rows")
                                .takes(text("name", "Such as `utilities`."), AT, format("json", "csv"))
                                .answers(DraftUploads.TableJson.class)
                                .gives(CSV),
                        get(TABLES + "/export", Permission.READ, "exportTables", "All tables as a workbook")
                                .takes(
                                        AT,
                                        flag(
                                                "mergeShipped",
                                                "With this release's changes to the shipped rows taken in."))
                                .gives(Responses.WORKBOOK),
                        ofDraft(
                                        "/check",
                                        Permission.EDIT_TABLES,
                                        "checkTables",
                                        "Every problem of a draft, or else what it changes")
                                .answers(CheckReport.class),
                        ofDraft(
                                        "/impact",
                                        Permission.EDIT_TABLES,
                                        "previewImpact",
                                        "Which recorded verdicts a draft would change")
                                .takes(
                                        date("from", "The first day to replay."),
                                        date("to", "The last day to replay."),
                                        format("json", "csv"))
                                .answers(Impact.class)
                                .gives(CSV),
                        ofDraft(
                                        "/merge",
                                        Permission.EDIT_TABLES,
                                        "mergeTables",
                                        "Carry a stale draft's changes over to the version in force")
                                .takes(format("xlsx", "json"))
                                .answers(TableRoutes.Merged.class)
                                .gives(Responses.WORKBOOK),
                        publishing(ofDraft("/publish", Permission.PUBLISH, "publishTables", "Put a draft in force")),
                        get(VERSIONS, Permission.READ, "listRuleSets", "The versions, the latest first")
                                .takes(OFFSET, LIMIT)
                                .answers(Paging.Page.class, VersionJson.class),
                        get(
                                        VERSIONS + "/{version}",
                                        Permission.READ,
                                        "getRuleSet",
                                        "One version, with its changed cells")
                                .takes(VERSION)
                                .answers(VersionJson.class),
                        publishing(post(
                                        VERSIONS + "/{version}/restore",
                                        Permission.PUBLISH,
                                        "restoreRuleSet",
                                        "Publish an earlier version again")
                                .takes(VERSION))));
    }

    private static Route ofDraft(String path, Permission permission, String id, String summary) {
        return post(TABLES + path, permission, id, summary)
                .takes(number("basedOn", "The version from which the draft was made, if it does not say so itself."))
                .takesFile("A workbook, CSV files as parts named `file`, or tables as JSON.")
                .takesJson(DraftUploads.TableJson[].class);
    }

    private static Route publishing(Route route) {
        return route.takes(AUTHOR, text("comment", "Why, for the history."))
                .answers(VersionJson.class)
                .status(200, "Nothing would change. This is the version in force.")
                .status(201, "Published, at `Location`.");
    }
}
