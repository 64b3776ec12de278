package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.util.Objects;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedCustomer;
import org.billwright.certification.generator.model.GeneratedParty;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;
import org.jspecify.annotations.Nullable;

/** Writes 820s: the payment of an invoice, and the reversals that some frames set against it. */
final class Generator820 {
    private static final BigDecimal USUAL_DISCOUNT_PERCENT = BigDecimal.ONE;
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final FrameContext frame;
    private final boolean purchased;
    private final boolean namesInvoice;
    private final TransactionBody lines = new TransactionBody();
    private BigDecimal sum = BigDecimal.ZERO;

    private Generator820(FrameContext frame) {
        this.frame = frame;
        this.purchased = frame.scenario().profile().paymentMethod() == PaymentMethod.PURCHASE_RECEIVABLES;
        this.namesInvoice = frame.layout().get(RehearsalLayout.REMITTANCE_NAMES_INVOICE);
    }

    static GeneratedTransaction write(FrameContext frame) {
        return new Generator820(frame).remittance();
    }

    private GeneratedTransaction remittance() {
        GeneratedTransaction invoice = Generator810.underlying(frame);
        GeneratedTransaction neighbors =
                ScenarioContext.listsNeighbor(frame.frame()) ? Generator810.underlying(frame.forNeighbor()) : null;
        pay(frame, invoice);
        if (frame.asks(Condition.NEGATIVE_TOTAL, Condition.ZERO_TOTAL, Condition.NETTED_TOTAL)) {
            // It outweighs the payment by less than the neighbor's, where there is one, makes good.
            reverse(Generator810.total(invoice).add(half(Objects.requireNonNullElse(neighbors, invoice))));
        } else if (frame.asks(Condition.NEGATIVE_ADJUSTMENT)) {
            reverse(half(invoice));
        }
        if (neighbors != null) {
            pay(frame.forNeighbor(), neighbors);
        }
        BigDecimal total = frame.asks(Condition.ZERO_TOTAL) ? BigDecimal.ZERO : sum;
        String trace = frame.newId("RA");
        GeneratedParty payer = frame.scenario().party(frame.frame().row().sender());
        GeneratedParty payee =
                frame.scenario().party(frame.frame().row().sender().other());
        TransactionBody body = new TransactionBody()
                .add(
                        "BPR*I*?*C*ACH************?",
                        Money.cents(
                                frame.hasFault(PlannedFault.REMITTANCE_TOTAL)
                                        ? total.add(PlannedFault.TOTAL_ERROR)
                                        : total),
                        frame.today())
                .add("TRN*3*?", trace)
                .addIf(namesInvoice, "DTM*097*?", frame.today())
                .add("N1*PR*?*?*?", payer.name(), payer.qualifier(), payer.duns())
                .add("N1*PE*?*?*?", payee.name(), payee.qualifier(), payee.duns())
                .add("ENT*1")
                .add(lines);
        return frame.transaction(
                Kind.REMITTANCE,
                trace,
                body,
                new GeneratedTransaction.Paid(Generator810.billed(invoice).usage()));
    }

    private void pay(FrameContext line, GeneratedTransaction invoice) {
        BigDecimal gross = Generator810.total(invoice);
        BigDecimal percent =
                Objects.requireNonNullElse(frame.scenario().profile().discountPercent(), USUAL_DISCOUNT_PERCENT);
        BigDecimal net =
                purchased ? gross.subtract(Money.cents(gross.multiply(percent).movePointLeft(2))) : gross;
        if (purchased) {
            lines.add("RMR*12*?*PR*?*?*?", line.accountNumber(), net, gross, net.subtract(gross));
        } else {
            lines.add("RMR*12*?*PO*?", line.accountNumber(), net);
        }
        describe(line, invoice);
        sum = sum.add(net);
    }

    /** A returned check, for a payment from before the scenario. */
    private void reverse(BigDecimal amount) {
        lines.add("RMR*12*?*AJ*?***IF*?", frame.accountNumber(), amount.negate(), amount.negate());
        describe(frame, null);
        sum = sum.subtract(amount);
    }

    private void describe(FrameContext line, @Nullable GeneratedTransaction invoice) {
        GeneratedCustomer customer = line.customer();
        lines.addIf(namesInvoice, "NTE*CCG*?", customer.name())
                .addIf(line.knowsSupplierAccount(), "REF*11*?", customer.supplierAccount());
        if (invoice != null) {
            lines.add("REF*6O*?", Generator810.billed(invoice).usage()).addIf(namesInvoice, "REF*IK*?", invoice.id());
        }
        lines.addIf(namesInvoice, "REF*QY*?", customer.commodityCode())
                .addIf(!purchased, "DTM*809*?", frame.calendar().businessDayBefore(frame.today()));
    }

    private static BigDecimal half(GeneratedTransaction invoice) {
        return Money.cents(Generator810.total(invoice).multiply(HALF));
    }
}
