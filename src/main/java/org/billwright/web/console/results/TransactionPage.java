package org.billwright.web.console.results;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.evaluation.Directory;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.Correction;
import org.billwright.ledger.FiledTransaction;
import org.billwright.ledger.TransactionResult;
import org.billwright.ledger.TransactionSummary;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.web.Services;
import org.billwright.web.access.Caller;
import org.billwright.web.console.evaluate.NextSteps;
import org.billwright.web.console.ui.Crumb;
import org.billwright.web.console.ui.Link;
import org.billwright.web.console.ui.Links;
import org.billwright.web.console.ui.Pager;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** @param document null where the segments cannot be read as one */
record TransactionPage(
        Shelf.File file,
        TransactionSummary summary,
        Choices choices,
        List<Correction> decisions,
        List<FiledTransaction.PartnerReject> partnerRejects,
        Bookmark bookmark,
        Pager findingPages,
        List<Explained> findings,
        Excerpt excerpt,
        Pins pins,
        Pager segmentPages,
        @Nullable Document document,
        NextSteps next) {

    private static final int FINDINGS = 10;
    private static final int SEGMENTS = 500;

    static TransactionPage of(
            Shelf.File file, FiledTransaction filed, Bookmark bookmark, Shelf shelf, Services services, Caller caller) {
        RuleSet inForce = services.ruleSet().get();
        Pager findingPages = Pager.of(
                bookmark.here(),
                "findings",
                Math.max(1, bookmark.findings()),
                FINDINGS,
                filed.summary().findings());
        List<Explained> findings = Explained.of(
                filed.findings(findingPages.offset(), FINDINGS),
                file.evaluation().ruleSet(),
                inForce.rules(),
                shelf);
        Excerpt excerpt = Excerpt.of(filed, bookmark);
        Pins pins = excerpt.pins(filed);
        Document document = TransactionReader.read(excerpt.set(), new Directory(inForce.tables(), Overrides.NONE))
                .map(transaction -> Document.of(transaction, filed, excerpt, pins, bookmark))
                .orElse(null);
        return new TransactionPage(
                file,
                filed.summary(),
                Choices.of(file, filed.summary(), caller),
                filed.corrections(Shelf.DECISIONS),
                filed.partnerRejects(Shelf.DECISIONS),
                bookmark,
                findingPages,
                findings,
                excerpt,
                pins,
                segmentPages(excerpt, bookmark),
                document,
                NextSteps.of(file.record(), services));
    }

    private static Pager segmentPages(Excerpt excerpt, Bookmark bookmark) {
        int before = (int) excerpt.segments().stream()
                .filter(segment -> segment.position() < bookmark.segment())
                .count();
        int page = bookmark.segments() > 0 ? bookmark.segments() : Pager.holding(before, SEGMENTS);
        return Pager.of(
                bookmark.here().at("segments"),
                "segments",
                page,
                SEGMENTS,
                excerpt.segments().size());
    }

    TransactionResult result() {
        return summary.result();
    }

    Link link() {
        return Links.transaction(summary.evaluation(), result().ordinal());
    }

    List<Crumb> above() {
        return Stream.concat(file.above().stream(), Stream.of(new Crumb(summary.file(), file.link())))
                .toList();
    }

    List<Segment> segments() {
        return segmentPages.slice(excerpt.segments());
    }

    /** To a segment, on this page if it is here. */
    Link to(int position) {
        boolean here = segments().stream().anyMatch(segment -> segment.position() == position);
        return (here ? Link.to("") : bookmark.unturned().with("segment", position)).at("segment-" + position);
    }

    /** To the transaction this many places on in the file; null if there is none. */
    @Nullable
    Link neighbour(int places) {
        int ordinal = result().ordinal() + places;
        return ordinal < 1 || ordinal > file.evaluation().counts().total()
                ? null
                : Links.transaction(summary.evaluation(), ordinal);
    }
}
