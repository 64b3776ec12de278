package org.billwright.app;

import java.time.Clock;
import java.util.Optional;
import org.billwright.ledger.Ledger;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Drafts;
import org.billwright.publishing.Publication;
import org.billwright.publishing.PublishedRuleSet;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.impact.DateRange;
import org.billwright.publishing.impact.ImpactPreview;

/** The versions of the decision tables, the drafts that lead to one, and what a draft would change. */
public final class PublishingService {
    private final Ledger ledger;
    private final PublishedRuleSet published;
    private final Drafts drafts;

    PublishingService(Ledger ledger, PublishedRuleSet published, Clock clock) {
        this.ledger = ledger;
        this.published = published;
        this.drafts = new Drafts(ledger, published.publisher(), clock);
    }

    public Publisher publisher() {
        return published.publisher();
    }

    public Drafts drafts() {
        return drafts;
    }

    /** Nothing is evaluated until the preview is run. */
    public ImpactPreview preview(Draft draft, DateRange range) {
        return new ImpactPreview(ledger, published, draft, range);
    }

    /** The version that was just published, or the one in force if there was nothing to change. */
    public Publication orInForce(Optional<Publication> outcome) {
        return outcome.orElseGet(
                () -> publisher().publication(publisher().history().get(0)));
    }
}
