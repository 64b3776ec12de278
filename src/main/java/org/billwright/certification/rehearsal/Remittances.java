package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import java.util.Objects;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.PaymentMethod;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.Layout;
import org.jspecify.annotations.Nullable;

/** Writes 820s: the payment of an invoice, and the reversals that some frames set against it. */
final class Remittances {
    private static final BigDecimal DISCOUNT = new BigDecimal("0.01");
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private final Cue cue;
    private final boolean purchased;
    private final boolean namesInvoice;
    private final Body lines = new Body();
    private BigDecimal sum = BigDecimal.ZERO;

    private Remittances(Cue cue) {
        this.cue = cue;
        this.purchased = cue.stage().profile().paymentMethod() == PaymentMethod.PURCHASE_RECEIVABLES;
        this.namesInvoice = cue.layout().get(Layout.REMITTANCE_NAMES_INVOICE);
    }

    static Document write(Cue cue) {
        return new Remittances(cue).remittance();
    }

    private Document remittance() {
        Document invoice = Invoices.behind(cue);
        Document neighbors = Stage.lists(cue.frame()) ? Invoices.behind(cue.forNeighbor()) : null;
        pay(cue, invoice);
        if (cue.asks(Condition.NEGATIVE_TOTAL, Condition.ZERO_TOTAL, Condition.NETTED_TOTAL)) {
            // It outweighs the payment by less than the neighbor's, where there is one, makes good.
            reverse(Invoices.total(invoice).add(half(Objects.requireNonNullElse(neighbors, invoice))));
        } else if (cue.asks(Condition.NEGATIVE_ADJUSTMENT)) {
            reverse(half(invoice));
        }
        if (neighbors != null) {
            pay(cue.forNeighbor(), neighbors);
        }
        BigDecimal total = cue.asks(Condition.ZERO_TOTAL) ? BigDecimal.ZERO : sum;
        String trace = cue.newId("RA");
        Party payer = cue.stage().party(cue.frame().row().sender());
        Party payee = cue.stage().party(cue.frame().row().sender().other());
        Body body = new Body()
                .add(
                        "BPR*I*?*C*ACH************?",
                        Money.cents(cue.commits(Fault.REMITTANCE_TOTAL) ? total.add(Fault.SLIP) : total),
                        cue.today())
                .add("TRN*3*?", trace)
                .addIf(namesInvoice, "DTM*097*?", cue.today())
                .add("N1*PR*?*?*?", payer.name(), payer.qualifier(), payer.duns())
                .add("N1*PE*?*?*?", payee.name(), payee.qualifier(), payee.duns())
                .add("ENT*1")
                .add(lines);
        return cue.document(
                Kind.REMITTANCE,
                trace,
                body,
                new Document.Paid(Invoices.billed(invoice).usage()));
    }

    private void pay(Cue line, Document invoice) {
        BigDecimal gross = Invoices.total(invoice);
        BigDecimal net = purchased ? gross.subtract(Money.cents(gross.multiply(DISCOUNT))) : gross;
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
        lines.add("RMR*12*?*AJ*?***IF*?", cue.accountNumber(), amount.negate(), amount.negate());
        describe(cue, null);
        sum = sum.subtract(amount);
    }

    private void describe(Cue line, @Nullable Document invoice) {
        Customer customer = line.customer();
        lines.addIf(namesInvoice, "NTE*CCG*?", customer.name()).add("REF*11*?", customer.supplierAccount());
        if (invoice != null) {
            lines.add("REF*6O*?", Invoices.billed(invoice).usage()).addIf(namesInvoice, "REF*IK*?", invoice.id());
        }
        lines.addIf(namesInvoice, "REF*QY*?", customer.commodityCode())
                .addIf(!purchased, "DTM*809*?", cue.timetable().businessDayBefore(cue.today()));
    }

    private static BigDecimal half(Document invoice) {
        return Money.cents(Invoices.total(invoice).multiply(HALF));
    }
}
