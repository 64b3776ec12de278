package org.billwright.certification.grading;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.grading.facts.Link;
import org.billwright.certification.grading.facts.Observation;
import org.billwright.facts.Item;
import org.billwright.rules.RuleSession;
import org.jspecify.annotations.Nullable;

/** Runs the frame rules on one candidate, and caches the result: most scenarios begin with the same frames. */
final class FrameRuleRunner {

    /**
     * One transaction, or none, tried for one frame.
     *
     * @param links each a {@link Link} or a {@link Link.Absent}
     */
    record Candidate(Demand demand, @Nullable Exhibit exhibit, List<Record> links, boolean partialHistory) {}

    private final RuleSession session;
    private final PartnerExchange exchange;
    private final CandidateFacts facts;
    private final Map<Candidate, FrameResult> results = new HashMap<>();

    FrameRuleRunner(RuleSession session, PartnerExchange exchange, AcceptanceFindings acceptance) {
        this.session = session;
        this.exchange = exchange;
        this.facts = new CandidateFacts(exchange, acceptance);
    }

    Exhibit exhibit(TransactionPart part, AccountTraffic traffic) {
        Item item = part.item();
        return new Exhibit(
                part,
                exchange.underAnotherNumber(part, traffic),
                exchange.accounts().known(part),
                item != null && exchange.has(item.refersTo()),
                item != null && exchange.has(item.usageReference()));
    }

    FrameResult grade(Candidate candidate) {
        return results.computeIfAbsent(
                candidate,
                absent -> FrameResult.of(candidate.demand(), session.decide(facts.of(candidate), Observation.class)));
    }
}
