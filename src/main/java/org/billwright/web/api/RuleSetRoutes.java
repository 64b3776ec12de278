package org.billwright.web.api;

import static org.billwright.web.Routes.API;
import static org.billwright.web.api.openapi.Route.get;
import static org.billwright.web.api.openapi.Route.post;
import static org.billwright.web.auth.Permission.PUBLISH;
import static org.billwright.web.auth.Permission.READ;
import static org.billwright.web.request.Parameter.AUTHOR;
import static org.billwright.web.request.Parameter.text;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.output.json.Paging;
import org.billwright.output.json.VersionJson;
import org.billwright.publishing.Authorship;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Publication;
import org.billwright.publishing.UtilityAddition;
import org.billwright.web.Responses;
import org.billwright.web.api.openapi.Route;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;

/** The published versions of the tables: adding one, listing them, and bringing one back. */
record RuleSetRoutes(Application app) {

    private static final String PATH = API + "/rule-sets";
    private static final Parameter VERSION = text("version", "Its number, or `shipped`.");

    List<Route> routes() {
        return List.of(
                publishing(TableRoutes.ofDraft("/publish", PUBLISH, "publishTables", "Put a draft in force"))
                        .by(this::publish),
                get(PATH, READ, "listRuleSets", "The versions, the latest first")
                        .answersPageOf(VersionJson.class)
                        .by(this::list),
                get(PATH + "/{version}", READ, "getRuleSet", "One version, with its changed cells")
                        .takes(VERSION)
                        .answers(VersionJson.class)
                        .by((ctx, query) ->
                                Responses.json(ctx, json(app.publisher().version(ctx.pathParam("version"))))),
                publishing(post(
                                        PATH + "/{version}/restore",
                                        PUBLISH,
                                        "restoreRuleSet",
                                        "Publish an earlier version again")
                                .takes(VERSION))
                        .by((ctx, query) -> answer(
                                ctx, app.publisher().restore(ctx.pathParam("version"), authorship(ctx, query)))));
    }

    Route addUtility() {
        return post(API + "/utilities", PUBLISH, "addUtility", "Add a utility, or a DUNS number to one")
                .takesMembers(
                        text("duns", "The number by which files name it.").required(),
                        text("id", "Alone, an existing utility. With `name`, the new one's id."),
                        text("name", "Of a new utility."),
                        text("market", "Of a new utility: the id of a row of the markets table."),
                        text("comment", "Why, for the history."),
                        AUTHOR)
                .answers(VersionJson.class)
                .status(200, "The utility had this number already. This is the version in force.")
                .status(201, "Published, at `Location`.")
                .by(this::publishUtility);
    }

    private static Route publishing(Route route) {
        return route.takes(AUTHOR, text("comment", "Why, for the history."))
                .answers(VersionJson.class)
                .status(200, "Nothing would change. This is the version in force.")
                .status(201, "Published, at `Location`.");
    }

    private void publish(Context ctx, Query query) throws IOException {
        Authorship authorship = authorship(ctx, query);
        Draft draft = DraftUploads.read(ctx, query, app.publisher(), app.uploadLimit());
        answer(ctx, app.publisher().publish(draft, authorship));
    }

    private void publishUtility(Context ctx, Query query) throws IOException {
        UtilityAddition addition =
                new UtilityAddition(query.required("duns"), query.text("id"), query.text("name"), query.text("market"));
        answer(ctx, addition.publish(app.publisher(), authorship(ctx, query)));
    }

    private void list(Context ctx, Query query) throws IOException {
        Paging paging = query.paging();
        List<TableVersion> all = app.publisher().history();
        Responses.json(
                ctx,
                paging.page(paging.slice(all).items().stream().map(this::json).toList(), all.size()));
    }

    /** 201 with the new version, or 200 with the one in force when nothing would have changed. */
    private void answer(Context ctx, Optional<Publication> published) throws IOException {
        TableVersion version = app.publishing().orInForce(published).version();
        if (published.isPresent()) {
            ctx.status(HttpStatus.CREATED).header("Location", PATH + "/" + version.number());
        }
        Responses.json(ctx, json(version));
    }

    private VersionJson json(TableVersion version) {
        return VersionJson.of(
                app.publisher().publication(version),
                app.publisher(),
                app.ruleSet().rules());
    }

    private static Authorship authorship(Context ctx, Query query) {
        return new Authorship(Caller.of(ctx).author(query.text("author")), Objects.toString(query.text("comment"), ""));
    }
}
