package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.grading.facts.Circumstance;
import org.billwright.certification.grading.facts.Circumstance.AccountInvoice;
import org.billwright.certification.grading.facts.Circumstance.Acknowledges;
import org.billwright.certification.grading.facts.Circumstance.Companion;
import org.billwright.certification.grading.facts.Circumstance.MeterCharge;
import org.billwright.certification.grading.facts.Circumstance.Misaddressed;
import org.billwright.certification.grading.facts.Circumstance.PartialHistory;
import org.billwright.certification.grading.facts.Circumstance.RateCode;
import org.billwright.certification.grading.facts.Circumstance.Receipt;
import org.billwright.certification.grading.facts.Circumstance.Rejection;
import org.billwright.certification.grading.facts.Circumstance.SupplierAccount;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.grading.facts.Exhibit;
import org.billwright.certification.grading.facts.Link;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Advice;
import org.billwright.facts.Charge;
import org.billwright.facts.Invoice;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.facts.Usage;
import org.billwright.tables.plans.Condition;

/** Gathers what the frame rules are told of one candidate. */
record CandidateFacts(PartnerExchange exchange, AcceptanceFindings acceptance) {
    /** The rules read no interval one by one, and a month has thousands. */
    private static final Set<String> READINGS = Set.of("QTY", "MEA", "DTM");

    List<Object> of(FrameRuleRunner.Candidate candidate) {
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
        acceptance.findings(part.exchanged(), candidate.partialHistory()).stream()
                .filter(part::concerns)
                .forEach(facts::add);
        addEnvelope(part.exchanged(), facts);
        addAnswers(candidate, part, facts);
        Transaction transaction = part.exchanged().transaction();
        if (transaction != null) {
            addContent(candidate.demand(), part, transaction, facts);
        }
        if (!candidate.demand().conditions().isEmpty()) {
            facts.addAll(candidate.demand().conditions());
            addDetails(part, facts);
        }
        return facts;
    }

    private void addEnvelope(ExchangedTransaction exchanged, List<Object> facts) {
        exchange.envelopeIds().unknownIn(exchanged).forEach(address -> facts.add(new Misaddressed(exchanged, address)));
    }

    private void addAnswers(FrameRuleRunner.Candidate candidate, TransactionPart part, List<Object> facts) {
        exchange.rejectionsOf(part)
                .forEach(rejection -> facts.add(new Rejection(rejection.toString(), rejection.codes())));
        ExchangedTransaction receipt = exchange.acknowledgmentOf(part.exchanged());
        if (receipt != null && receipt.transaction() instanceof Acknowledgment answer) {
            facts.add(new Receipt(
                    receipt,
                    answer.groupRefused()
                            || answer.refused().contains(part.exchanged().set().control()),
                    acceptance.findings(receipt, candidate.partialHistory())));
            addEnvelope(receipt, facts);
        }
        for (Record link : candidate.links()) {
            if (link instanceof Link earlier
                    && part.exchanged()
                            .equals(exchange.acknowledgmentOf(earlier.other().message()))) {
                facts.add(new Acknowledges(earlier.frame()));
            }
        }
    }

    private void addContent(Demand demand, TransactionPart part, Transaction transaction, List<Object> facts) {
        facts.add(transaction);
        facts.addAll(transaction.details());
        facts.addAll(part.lines());
        if (transaction instanceof Invoice invoice) {
            invoice.charges().forEach(charge -> facts.add(new MeterCharge(meterOf(charge, part.exchanged()), charge)));
        }
        String account = part.account();
        if (account == null) {
            return;
        }
        addEnrollment(account, facts);
        if (demand.asks(Condition.SEVERAL_ACCOUNTS)) {
            transaction.lines().stream()
                    .flatMap(line -> Stream.ofNullable(line.item().account()))
                    .distinct()
                    .forEach(listed -> addInvoices(listed, facts));
        } else {
            addInvoices(account, facts);
        }
    }

    private void addEnrollment(String account, List<Object> facts) {
        Set<Circumstance> stated = new LinkedHashSet<>();
        for (TransactionPart other : exchange.accounts().partsOf(account)) {
            if (other.exchanged().transaction() instanceof AccountAction) {
                String number = other.supplierAccount();
                if (number != null && other.exchanged().sender() == Role.SUPPLIER) {
                    stated.add(new SupplierAccount(number));
                }
                other.rateCodes().forEach(code -> stated.add(new RateCode(code)));
            }
        }
        facts.addAll(stated);
    }

    private void addInvoices(String account, List<Object> facts) {
        for (TransactionPart other : exchange.accounts().partsOf(account)) {
            if (other.exchanged().transaction() instanceof Invoice invoice) {
                facts.add(new AccountInvoice(account, invoice));
            }
        }
    }

    /** Only special conditions look at these. */
    private void addDetails(TransactionPart part, List<Object> facts) {
        part.segments().stream()
                .filter(segment -> !READINGS.contains(segment.id()))
                .forEach(facts::add);
        if (part.exchanged().transaction() instanceof Usage usage) {
            facts.addAll(usage.readings());
        } else if (part.exchanged().transaction() instanceof Advice) {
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
