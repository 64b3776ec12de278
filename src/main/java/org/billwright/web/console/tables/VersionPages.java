package org.billwright.web.console.tables;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Publication;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.request.Query;

/** The published versions, what each changed, and bringing one back. */
record VersionPages(DraftSupport drafts) implements Routes {
    record Listing(List<Publication> versions, int inForce, Pager pager) {}

    /** @param restoring what bringing the version back would change in the tables in force */
    record View(Publication publication, int inForce, Difference restoring) {}

    /** Each costs the reading of two sets of tables. */
    private static final int PAGE = 15;

    private static final String PATH = "/tables/versions/{version}";

    @Override
    public void addTo(RoutesConfig routes) {
        routes.get("/tables/versions", this::list, Permission.READ);
        routes.get(PATH, this::show, Permission.READ);
        routes.post(PATH + "/draft", this::draft, Permission.EDIT_TABLES);
        routes.post(PATH + "/restore", this::restore, Permission.PUBLISH);
    }

    static void announce(PageRequest request, Optional<Publication> published) {
        int number = published
                .orElseThrow(() ->
                        BillwrightException.conflict("Nothing was published, since these are the tables in force."))
                .version()
                .number();
        request.redirect(
                TableLinks.version(number),
                "Version " + number + " is now in force. It judges the next file that arrives.");
    }

    private void list(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        List<TableVersion> all = drafts.publisher().history();
        Pager pager = Pager.of(request, Query.of(ctx, "page"), PAGE, all.size());
        request.show(
                "tables/versions",
                new Listing(
                        pager.slice(all).stream()
                                .map(drafts.publisher()::publication)
                                .toList(),
                        all.get(0).number(),
                        pager));
    }

    private void show(Context ctx) {
        Publisher publisher = drafts.publisher();
        Publication publication = publisher.publication(publisher.version(ctx.pathParam("version")));
        PublishedTables current = publisher.inForce();
        PageRequest.of(ctx)
                .show(
                        "tables/version",
                        new View(
                                publication,
                                current.version(),
                                Difference.between(current.tables(), publication.tables())));
    }

    private void draft(Context ctx) {
        Publisher publisher = drafts.publisher();
        PublishedTables earlier = publisher.tablesOf(publisher.version(ctx.pathParam("version")));
        drafts.startDraft(
                PageRequest.of(ctx),
                publisher.inForce(),
                earlier.tables().grids(),
                "This draft has the tables of version " + earlier.version() + ".");
    }

    private void restore(Context ctx) {
        PageRequest request = PageRequest.of(ctx);
        announce(request, drafts.publisher().restore(ctx.pathParam("version"), DraftSupport.authorship(request)));
    }
}
