package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.grading.facts.Circumstance;
import org.billwright.certification.grading.facts.Circumstance.Companion;
import org.billwright.certification.grading.facts.Circumstance.MeterCharge;
import org.billwright.certification.grading.facts.Circumstance.PartialHistory;
import org.billwright.certification.grading.facts.Circumstance.Receipt;
import org.billwright.certification.grading.facts.Circumstance.Rejection;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.grading.facts.Link;
import org.billwright.certification.grading.facts.Observation;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Advice;
import org.billwright.facts.Charge;
import org.billwright.facts.Invoice;
import org.billwright.facts.Item;
import org.billwright.facts.Transaction;
import org.billwright.facts.Usage;
import org.billwright.rules.RuleSession;
import org.jspecify.annotations.Nullable;

/** Runs the frame rules on one candidate, and caches the result: most scenarios begin with the same frames. */
final class FrameRuleRunner {
    /** The rules read no interval one by one, and a month has thousands. */
    private static final Set<String> READINGS = Set.of("QTY", "MEA", "DTM");

    /**
     * One transaction, or none, tried for one frame.
     *
     * @param links each a {@link Link} or a {@link Link.Absent}
     */
    record Candidate(Demand demand, @Nullable Exhibit exhibit, List<Record> links, boolean partialHistory) {}

    private final RuleSession session;
    private final PartnerExchange exchange;
    private final AcceptanceFindings acceptance;
    private final Map<Candidate, FrameResult> results = new HashMap<>();

    FrameRuleRunner(RuleSession session, PartnerExchange exchange, AcceptanceFindings acceptance) {
        this.session = session;
        this.exchange = exchange;
        this.acceptance = acceptance;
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
                candidate, absent -> FrameResult.of(session.decide(facts(candidate), Observation.class)));
    }

    private List<Object> facts(Candidate candidate) {
        List<Object> facts = new ArrayList<>(candidate.links());
        facts.add(candidate.demand());
        Exhibit exhibit = candidate.exhibit();
        if (exhibit == null) {
            return facts;
        }
        TransactionPart part = exhibit.part();
        facts.add(exhibit);
        if (candidate.partialHistory()) {
            facts.add(new PartialHistory());
        }
        if (acceptance.windowAssumed()) {
            facts.add(new Circumstance.WindowAssumed());
        }
        acceptance.findings(part.exchanged(), candidate.partialHistory()).stream()
                .filter(part::concerns)
                .forEach(facts::add);
        exchange.rejectionsOf(part)
                .forEach(rejection -> facts.add(new Rejection(rejection.toString(), rejection.codes())));
        ExchangedTransaction receipt = exchange.acknowledgmentOf(part.exchanged());
        if (receipt != null && receipt.transaction() instanceof Acknowledgment answer) {
            facts.add(new Receipt(
                    receipt,
                    answer.groupRefused() || answer.refused().contains(exhibit.control()),
                    acceptance.findings(receipt, candidate.partialHistory())));
        }
        for (Record link : candidate.links()) {
            if (link instanceof Link earlier
                    && part.exchanged()
                            .equals(exchange.acknowledgmentOf(earlier.other().message()))) {
                facts.add(new Circumstance.Acknowledges(earlier.frame()));
            }
        }
        if (!candidate.demand().conditions().isEmpty()) {
            facts.addAll(candidate.demand().conditions());
            addContent(part, facts);
        }
        return facts;
    }

    private void addContent(TransactionPart part, List<Object> facts) {
        Transaction transaction = part.exchanged().transaction();
        if (transaction == null) {
            return;
        }
        facts.add(transaction);
        facts.addAll(transaction.details());
        facts.addAll(part.lines());
        part.segments().stream()
                .filter(segment -> !READINGS.contains(segment.id()))
                .forEach(facts::add);
        if (transaction instanceof Usage usage) {
            facts.addAll(usage.readings());
        } else if (transaction instanceof Invoice invoice) {
            invoice.charges().forEach(charge -> facts.add(new MeterCharge(meterOf(charge, part.exchanged()), charge)));
        } else if (transaction instanceof Advice) {
            exchange.everything().own().stream()
                    .filter(other -> other.kind() == part.kind() && Objects.equals(other.account(), part.account()))
                    .flatMap(other -> Stream.ofNullable(other.item()))
                    .forEach(item -> facts.add(new Companion(item)));
        }
    }

    private static String meterOf(Charge charge, ExchangedTransaction invoice) {
        return invoice.set().body().loops("IT1").stream()
                .filter(loop -> loop.segments().contains(charge.segment()))
                .flatMap(loop -> Stream.ofNullable(loop.first("REF", "MG")))
                .map(meter -> meter.get(2))
                .findFirst()
                .orElse("");
    }
}
