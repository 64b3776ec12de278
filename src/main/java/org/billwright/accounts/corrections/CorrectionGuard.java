package org.billwright.accounts.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.history.Source;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Wording;
import org.billwright.rules.review.Proposal;
import org.billwright.rules.review.Remark;
import org.billwright.tables.UtilityProfile;

/** Asks the rules whether a correction would count something twice. */
record CorrectionGuard(LedgerSnapshot snapshot, RuleSet ruleSet, UtilityProfile utility, LedgerPartition partition) {

    Optional<Remark.Obstacle> obstacleToPosting(Entry entry) {
        return ask(new Proposal(entry, true), snapshot.rejections().facts(partition, entry));
    }

    Optional<Remark.Obstacle> obstacleToRejecting(Entry entry) {
        return ask(new Proposal(entry, false), List.of());
    }

    BillwrightException error(Correction.Action action, Remark.Obstacle obstacle) {
        Entry evidence = obstacle.evidence();
        Source source =
                Objects.requireNonNull(snapshot.sources(List.of(evidence.id())).get(evidence.id()));
        return BillwrightException.conflict(Wording.fill(
                "This cannot be %s, because %s: see %s %s, transaction %s of evaluation %s (%s). Correct that one first if it is wrong.",
                action.done(),
                obstacle.reason(),
                evidence.item().kind(),
                evidence.item().reference(),
                source.transaction(),
                source.evaluation(),
                source.file()));
    }

    private Optional<Remark.Obstacle> ask(Proposal proposal, List<Object> stopped) {
        Item item = proposal.entry().item();
        List<Object> facts = new ArrayList<>(stopped);
        facts.add(proposal);
        if (item.account() != null && item.whole()) {
            facts.addAll(snapshot.history()
                    .account(partition, item.account(), item.previousAccount())
                    .entriesOf(item.supplier()));
        }
        return ruleSet.review().decide(utility, facts, Remark.Obstacle.class).stream()
                .findFirst();
    }
}
