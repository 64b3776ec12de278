package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.exchange.Message;
import org.billwright.certification.exchange.Part;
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

/** Lays one trial before the frame rules, and remembers the answer: most scenarios begin with the same frames. */
final class Bench {
    /** The rules read no interval one by one, and a month has thousands. */
    private static final Set<String> READINGS = Set.of("QTY", "MEA", "DTM");

    /**
     * One transaction, or none, tried for one frame.
     *
     * @param links each a {@link Link} or a {@link Link.Absent}
     */
    record Trial(Demand demand, @Nullable Exhibit exhibit, List<Record> links, boolean partialHistory) {}

    private final RuleSession session;
    private final Exchange exchange;
    private final Acceptance acceptance;
    private final Map<Trial, Judgement> judged = new HashMap<>();

    Bench(RuleSession session, Exchange exchange, Acceptance acceptance) {
        this.session = session;
        this.exchange = exchange;
        this.acceptance = acceptance;
    }

    Exhibit exhibit(Part part, Dossier dossier) {
        Item item = part.item();
        return new Exhibit(
                part,
                exchange.underAnotherNumber(part, dossier),
                exchange.knowsAccountOf(part),
                item != null && exchange.has(item.refersTo()),
                item != null && exchange.has(item.usageReference()));
    }

    Judgement judge(Trial trial) {
        return judged.computeIfAbsent(trial, unjudged -> Judgement.of(session.decide(facts(trial), Observation.class)));
    }

    private List<Object> facts(Trial trial) {
        List<Object> facts = new ArrayList<>(trial.links());
        facts.add(trial.demand());
        Exhibit exhibit = trial.exhibit();
        if (exhibit == null) {
            return facts;
        }
        Part part = exhibit.part();
        facts.add(exhibit);
        if (trial.partialHistory()) {
            facts.add(new PartialHistory());
        }
        if (acceptance.windowAssumed()) {
            facts.add(new Circumstance.WindowAssumed());
        }
        acceptance.findings(part.message(), trial.partialHistory()).stream()
                .filter(part::concerns)
                .forEach(facts::add);
        exchange.refusalsOf(part).forEach(refusal -> facts.add(new Rejection(refusal.toString(), refusal.codes())));
        Message receipt = exchange.acknowledgmentOf(part.message());
        if (receipt != null && receipt.transaction() instanceof Acknowledgment answer) {
            facts.add(new Receipt(
                    receipt, answer.groupRefused() || answer.refused().contains(exhibit.control())));
        }
        for (Record link : trial.links()) {
            if (link instanceof Link earlier
                    && part.message()
                            .equals(exchange.acknowledgmentOf(earlier.other().message()))) {
                facts.add(new Circumstance.Acknowledges(earlier.frame()));
            }
        }
        if (!trial.demand().conditions().isEmpty()) {
            facts.addAll(trial.demand().conditions());
            addContent(part, facts);
        }
        return facts;
    }

    private void addContent(Part part, List<Object> facts) {
        Transaction transaction = part.message().transaction();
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
            invoice.charges().forEach(charge -> facts.add(new MeterCharge(meterOf(charge, part.message()), charge)));
        } else if (transaction instanceof Advice) {
            exchange.everything().own().stream()
                    .filter(other -> other.kind() == part.kind() && Objects.equals(other.account(), part.account()))
                    .flatMap(other -> Stream.ofNullable(other.item()))
                    .forEach(item -> facts.add(new Companion(item)));
        }
    }

    private static String meterOf(Charge charge, Message invoice) {
        return invoice.set().body().loops("IT1").stream()
                .filter(loop -> loop.segments().contains(charge.segment()))
                .flatMap(loop -> Stream.ofNullable(loop.first("REF", "MG")))
                .map(meter -> meter.get(2))
                .findFirst()
                .orElse("");
    }
}
