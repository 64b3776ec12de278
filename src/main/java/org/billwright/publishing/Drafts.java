package org.billwright.publishing;

import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.ledger.admin.TableDrafts;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;

/** Drafts that outlast a request, so that one can be edited in steps, and published by somebody else. */
public final class Drafts {
    private final TableDrafts store;
    private final Publisher publisher;
    private final Clock clock;

    public Drafts(Ledger ledger, Publisher publisher, Clock clock) {
        this.store = new TableDrafts(ledger);
        this.publisher = publisher;
        this.clock = clock;
    }

    /** The most recently changed first. */
    public List<TableDraft> all() {
        return store.all();
    }

    public OpenDraft get(String id) {
        TableDraft draft = store.find(id)
                .orElseThrow(() -> BillwrightException.notFound(
                        "There is no such draft. It may have been published or discarded; the versions show which."));
        return new OpenDraft(draft, publisher.base(draft.basedOn()), store.grids(draft));
    }

    /** The draft, provided that nobody has saved it since that revision was shown. */
    public OpenDraft get(String id, int revision) {
        OpenDraft draft = get(id);
        if (draft.stored().revision() != revision) {
            throw conflict();
        }
        return draft;
    }

    /** A draft that changes nothing, and is stored only once it is saved. */
    public OpenDraft blank(PublishedTables base, String author) {
        return new OpenDraft(
                new TableDraft(UUID.randomUUID().toString(), base.version(), 0, author, clock.instant()),
                base,
                List.of());
    }

    /** Replaces these tables of the draft, and leaves its others. */
    public OpenDraft save(OpenDraft draft, List<Grid> grids) {
        Map<String, Grid> byTable = new HashMap<>();
        Stream.concat(draft.edited().stream(), grids.stream()).forEach(grid -> byTable.put(grid.table(), grid));
        return store(draft.stored(), draft.base(), byTable.values());
    }

    /** Bases the draft on the version in force, with the changes that the merge carried over. */
    public OpenDraft rebase(OpenDraft draft, DraftMerge merge) {
        return store(draft.stored(), publisher.base(merge.basedOn()), merge.grids());
    }

    /** Empty, with the draft left open, if it changes nothing. */
    public Optional<Publication> publish(OpenDraft draft, Authorship authorship) {
        Optional<Publication> published = publisher.publish(draft.checked(), authorship);
        published.ifPresent(done -> discard(draft));
        return published;
    }

    public void discard(OpenDraft draft) {
        store.delete(draft.stored());
    }

    private OpenDraft store(TableDraft last, PublishedTables base, Collection<Grid> grids) {
        TableDraft next =
                new TableDraft(last.id(), base.version(), last.revision() + 1, last.author(), clock.instant());
        List<Grid> edited = grids.stream()
                .filter(grid -> !grid.equals(base.tables().grid(TableCatalog.named(grid.table()))))
                .toList();
        if (!store.save(next, edited)) {
            throw conflict();
        }
        return new OpenDraft(next, base, edited);
    }

    private static BillwrightException conflict() {
        return BillwrightException.conflict(
                "This draft has been changed since this page was opened, in another window or by a colleague. Reload the page, and do it again.");
    }
}
