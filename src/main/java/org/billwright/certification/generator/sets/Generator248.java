package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedParty;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;

/** Writes 248s, which hand what the account's invoices add up to back to the supplier. */
final class Generator248 {
    private Generator248() {}

    static GeneratedTransaction write(FrameContext frame) {
        List<GeneratedTransaction> invoices = Generator810.openInvoices(frame).isEmpty()
                ? List.of(Generator810.unsent(frame, 1))
                : Generator810.openInvoices(frame);
        BigDecimal owed = invoices.stream().map(Generator810::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean continuing = frame.asks(Condition.CONTINUING_SERVICE);
        boolean misnamed = frame.hasFault(PlannedFault.ASSIGNMENT_INVOICE);
        String id = frame.newId("AS");
        TransactionBody body = new TransactionBody()
                .add(
                        "BHT*0057*22*?*?**?",
                        id,
                        frame.today(),
                        continuing ? "NO" : frame.asks(Condition.FINAL_BILL) ? "FL" : "");
        Role first = frame.layout().get(RehearsalLayout.FIRST_PARTY);
        for (Role role : List.of(first, first.other())) {
            GeneratedParty party = frame.scenario().party(role);
            body.add("NM1*?*3*?*****?*?", HeadingSegments.code(role), party.name(), party.qualifier(), party.duns());
        }
        body.add("HL*1**24")
                .add("NM1*D4*3*?", frame.customer().name())
                .add(HeadingSegments.account(frame))
                .add("REF*QY*?", frame.customer().commodityCode())
                .add(
                        "BAL*CD*BD*?",
                        frame.asks(Condition.CREDIT_BALANCE) ? owed.abs().negate() : owed)
                .add("DTP*630*D8*?", frame.today());
        // The guide requires the loop while service goes on, whatever the utility does on a final bill.
        if (continuing || misnamed || frame.asks(Condition.INVOICE_LOOP)) {
            for (GeneratedTransaction invoice : invoices) {
                LocalDate dated = Generator810.billed(invoice).date();
                boolean wrong = misnamed && invoice.equals(invoices.get(0));
                body.add("DTP*003*D8*?", dated)
                        .add("AMT*5*?", Generator810.total(invoice))
                        .add("REF*IK*?", wrong ? frame.scenario().numbering().nextId("IN", dated) : invoice.id())
                        .add("REF*22*?", frame.layout().get(RehearsalLayout.ASSIGNED_AMOUNT_KIND));
            }
        }
        return frame.transaction(Kind.ASSIGNMENT, id, body, new GeneratedTransaction.Plain());
    }
}
