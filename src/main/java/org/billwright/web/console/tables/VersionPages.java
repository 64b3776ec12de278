package org.billwright.web.console.tables;

import java.util.List;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Publication;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pager;
import org.billwright.web.console.ui.Pages;

/** The published versions, what each changed, and bringing one back. */
record VersionPages(DraftSupport drafts) implements Pages {
    record Listing(List<Publication> versions, int inForce, Pager pager) {}

    /** @param restoring what bringing the version back would change in the tables in force */
    record View(Publication publication, int inForce, Difference restoring) {}

    /** Each costs the reading of two sets of tables. */
    private static final int PAGE = 15;

    private static final String PATH = "/tables/versions/{version}";

    @Override
    public void addTo(Router routes) {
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

    private void list(PageRequest request) {
        List<TableVersion> all = drafts.publisher().history();
        Pager pager = Pager.of(request, request.query("page"), PAGE, all.size());
        request.show(
                "tables/versions",
                new Listing(
                        pager.slice(all).stream()
                                .map(drafts.publisher()::publication)
                                .toList(),
                        all.get(0).number(),
                        pager));
    }

    private void show(PageRequest request) {
        Publisher publisher = drafts.publisher();
        Publication publication = publisher.publication(publisher.version(request.pathParam("version")));
        PublishedTables current = publisher.inForce();
        request.show(
                "tables/version",
                new View(publication, current.version(), Difference.between(current.tables(), publication.tables())));
    }

    private void draft(PageRequest request) {
        Publisher publisher = drafts.publisher();
        PublishedTables earlier = publisher.tablesOf(publisher.version(request.pathParam("version")));
        drafts.startDraft(
                request,
                publisher.inForce(),
                earlier.tables().grids(),
                "This draft has the tables of version " + earlier.version() + ".");
    }

    private void restore(PageRequest request) {
        announce(request, drafts.publisher().restore(request.pathParam("version"), DraftSupport.authorship(request)));
    }
}
