package org.billwright.web.api;

import io.javalin.config.RoutesConfig;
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
import org.billwright.publishing.Publisher;
import org.billwright.publishing.UtilityAddition;
import org.billwright.web.Responses;
import org.billwright.web.Routes;
import org.billwright.web.auth.Caller;
import org.billwright.web.auth.Permission;
import org.billwright.web.request.DraftUploads;
import org.billwright.web.request.Query;

/** The published versions of the tables: adding one, listing them, and bringing one back. */
record RuleSetRoutes(Application app) implements Routes {

    @Override
    public void addTo(RoutesConfig routes) {
        routes.post(API + "/tables/publish", this::publish, Permission.PUBLISH);
        routes.post(API + "/utilities", this::addUtility, Permission.PUBLISH);
        routes.get(API + "/rule-sets", this::list, Permission.READ);
        routes.get(API + "/rule-sets/{version}", this::show, Permission.READ);
        routes.post(API + "/rule-sets/{version}/restore", this::restore, Permission.PUBLISH);
    }

    private void publish(Context ctx) throws IOException {
        Query query = Query.of(ctx, "author", "comment", "basedOn");
        Authorship authorship = signature(ctx, query);
        Draft draft = DraftUploads.read(ctx, query, publisher(), app.uploadLimit());
        answer(ctx, publisher().publish(draft, authorship));
    }

    private void addUtility(Context ctx) throws IOException {
        Query query = Query.withBody(ctx, "duns", "id", "name", "market", "comment", "author");
        UtilityAddition addition =
                new UtilityAddition(query.required("duns"), query.text("id"), query.text("name"), query.text("market"));
        answer(ctx, addition.publish(publisher(), signature(ctx, query)));
    }

    private void restore(Context ctx) throws IOException {
        answer(ctx, publisher().restore(ctx.pathParam("version"), signature(ctx, Query.of(ctx, "author", "comment"))));
    }

    private void list(Context ctx) throws IOException {
        Paging paging = Query.of(ctx, "offset", "limit").paging();
        List<TableVersion> all = publisher().history();
        Responses.json(
                ctx,
                paging.page(paging.slice(all).items().stream().map(this::json).toList(), all.size()));
    }

    private void show(Context ctx) throws IOException {
        Query.of(ctx);
        Responses.json(ctx, json(publisher().version(ctx.pathParam("version"))));
    }

    /** 201 with the new version, or 200 with the one in force when nothing would have changed. */
    private void answer(Context ctx, Optional<Publication> published) throws IOException {
        TableVersion version = published
                .map(Publication::version)
                .orElseGet(() -> publisher().history().get(0));
        if (published.isPresent()) {
            ctx.status(HttpStatus.CREATED).header("Location", API + "/rule-sets/" + version.number());
        }
        Responses.json(ctx, json(version));
    }

    private VersionJson json(TableVersion version) {
        return VersionJson.of(
                publisher().publication(version), publisher(), app.ruleSet().rules());
    }

    private Publisher publisher() {
        return app.publishing().publisher();
    }

    private static Authorship signature(Context ctx, Query query) {
        return new Authorship(Caller.of(ctx).author(query.text("author")), Objects.toString(query.text("comment"), ""));
    }
}
