package org.billwright.accounts.corrections;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.accounts.Dealings;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Book;
import org.billwright.ledger.Correction;
import org.billwright.ledger.Source;
import org.billwright.ledger.Survey;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Wording;
import org.billwright.rules.review.Proposal;
import org.billwright.rules.review.Remark;
import org.billwright.tables.UtilityProfile;

/** Asks the rules whether a correction would count something twice. */
final class Obstacles {
    private final Survey survey;
    private final RuleSet ruleSet;
    private final UtilityProfile utility;
    private final Book book;

    Obstacles(Survey survey, RuleSet ruleSet, UtilityProfile utility, Book book) {
        this.survey = survey;
        this.ruleSet = ruleSet;
        this.utility = utility;
        this.book = book;
    }

    Optional<Remark.Obstacle> toPosting(Entry entry) {
        return ask(new Proposal(entry, true), survey.stops().facts(book, entry));
    }

    Optional<Remark.Obstacle> toRejecting(Entry entry) {
        return ask(new Proposal(entry, false), List.of());
    }

    Refusal refusal(Correction.Action action, Remark.Obstacle obstacle) {
        Entry evidence = obstacle.evidence();
        Source source =
                Objects.requireNonNull(survey.sources(List.of(evidence.id())).get(evidence.id()));
        return Refusal.conflict(Wording.fill(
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
            facts.addAll(
                    Dealings.of(survey.history().account(book, item.account(), item.previousAccount()), item.supplier())
                            .entries());
        }
        return ruleSet.review().decide(utility, facts, Remark.Obstacle.class).stream()
                .findFirst();
    }
}
