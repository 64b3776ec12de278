package org.billwright.web.console.results;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.accounts.corrections.AllowedCorrections;
import org.billwright.app.Application;
import org.billwright.facts.mapping.TransactionReader;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.evaluations.RecordedTransaction;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.web.auth.Caller;
import org.billwright.web.console.evaluate.NextSteps;
import org.billwright.web.console.ui.Breadcrumb;
import org.billwright.web.console.ui.ConsoleUrl;
import org.billwright.web.console.ui.ConsoleUrls;
import org.billwright.web.console.ui.Pager;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** @param document null where the segments cannot be read as one */
record TransactionPage(
        ResultFinder.File file,
        TransactionSummary summary,
        AllowedCorrections allowed,
        List<Correction> decisions,
        List<RecordedTransaction.PartnerReject> partnerRejects,
        TransactionAnchor anchor,
        Pager findingPages,
        List<FindingView> findings,
        TransactionExcerpt excerpt,
        FindingsBySegment findingsBySegment,
        Pager segmentPages,
        @Nullable DocumentView document,
        NextSteps next) {

    private static final int FINDINGS = 10;
    private static final int SEGMENTS = 500;

    static TransactionPage of(
            ResultFinder.File file,
            RecordedTransaction recorded,
            TransactionAnchor anchor,
            ResultFinder finder,
            Application app,
            Caller caller) {
        RuleSet inForce = app.ruleSet();
        Pager findingPages = Pager.of(
                anchor.here(),
                "findings",
                Math.max(1, anchor.findings()),
                FINDINGS,
                recorded.summary().findings());
        List<FindingView> findings = FindingView.of(
                recorded.findings(findingPages.offset(), FINDINGS),
                file.evaluation().ruleSet(),
                inForce.rules(),
                finder);
        TransactionExcerpt excerpt = TransactionExcerpt.of(recorded, anchor);
        FindingsBySegment findingsBySegment = excerpt.findings(recorded);
        DocumentView document = TransactionReader.read(excerpt.set(), new PartyLookup(inForce.tables(), Overrides.NONE))
                .map(transaction -> DocumentView.of(transaction, recorded, excerpt, findingsBySegment, anchor))
                .orElse(null);
        return new TransactionPage(
                file,
                recorded.summary(),
                file.correctableBy(caller) ? AllowedCorrections.of(recorded.summary()) : AllowedCorrections.NONE,
                recorded.corrections(ResultFinder.DECISIONS),
                recorded.partnerRejects(ResultFinder.DECISIONS),
                anchor,
                findingPages,
                findings,
                excerpt,
                findingsBySegment,
                segmentPages(excerpt, anchor),
                document,
                NextSteps.of(file.record(), app));
    }

    private static Pager segmentPages(TransactionExcerpt excerpt, TransactionAnchor anchor) {
        int before = (int) excerpt.segments().stream()
                .filter(segment -> segment.position() < anchor.segment())
                .count();
        int page = anchor.segments() > 0 ? anchor.segments() : Pager.holding(before, SEGMENTS);
        return Pager.of(
                anchor.here().at("segments"),
                "segments",
                page,
                SEGMENTS,
                excerpt.segments().size());
    }

    TransactionResult result() {
        return summary.result();
    }

    ConsoleUrl link() {
        return ConsoleUrls.transaction(summary.evaluation(), result().ordinal());
    }

    List<Breadcrumb> above() {
        return Stream.concat(file.above().stream(), Stream.of(new Breadcrumb(summary.file(), file.link())))
                .toList();
    }

    List<Segment> segments() {
        return segmentPages.slice(excerpt.segments());
    }

    /** To a segment, on this page if it is here. */
    ConsoleUrl to(int position) {
        boolean here = segments().stream().anyMatch(segment -> segment.position() == position);
        return (here ? ConsoleUrl.to("") : anchor.atStart().with("segment", position)).at("segment-" + position);
    }

    /** To the transaction this many places on in the file; null if there is none. */
    @Nullable
    ConsoleUrl neighbour(int places) {
        int ordinal = result().ordinal() + places;
        return ordinal < 1 || ordinal > file.evaluation().counts().total()
                ? null
                : ConsoleUrls.transaction(summary.evaluation(), ordinal);
    }
}
