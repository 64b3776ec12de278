package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.Layout;

/** Writes 248s, which hand what the account's invoices add up to back to the supplier. */
final class Assignments {
    private Assignments() {}

    static Document write(Cue cue) {
        List<Document> invoices = Invoices.live(cue).isEmpty() ? List.of(Invoices.unsent(cue, 1)) : Invoices.live(cue);
        BigDecimal owed = invoices.stream().map(Invoices::total).reduce(BigDecimal.ZERO, BigDecimal::add);
        boolean continuing = cue.asks(Condition.CONTINUING_SERVICE);
        boolean misnamed = cue.commits(Fault.ASSIGNMENT_INVOICE);
        String id = cue.newId("AS");
        Body body = new Body()
                .add(
                        "BHT*0057*22*?*?**?",
                        id,
                        cue.today(),
                        continuing ? "NO" : cue.asks(Condition.FINAL_BILL) ? "FL" : "");
        Role first = cue.layout().get(Layout.FIRST_PARTY);
        for (Role role : List.of(first, first.other())) {
            Party party = cue.stage().party(role);
            body.add("NM1*?*3*?*****?*?", Headings.code(role), party.name(), party.qualifier(), party.duns());
        }
        body.add("HL*1**24")
                .add("NM1*D4*3*?", cue.customer().name())
                .add(Headings.account(cue))
                .add("REF*QY*?", cue.customer().commodityCode())
                .add(
                        "BAL*CD*BD*?",
                        cue.asks(Condition.CREDIT_BALANCE) ? owed.abs().negate() : owed)
                .add("DTP*630*D8*?", cue.today());
        // The guide requires the loop while service goes on, whatever the utility does on a final bill.
        if (continuing || misnamed || cue.asks(Condition.INVOICE_LOOP)) {
            for (Document invoice : invoices) {
                LocalDate dated = Invoices.billed(invoice).date();
                boolean wrong = misnamed && invoice.equals(invoices.get(0));
                body.add("DTP*003*D8*?", dated)
                        .add("AMT*5*?", Invoices.total(invoice))
                        .add("REF*IK*?", wrong ? cue.stage().numbering().nextId("IN", dated) : invoice.id())
                        .add("REF*22*?", cue.layout().get(Layout.ASSIGNED_AMOUNT_KIND));
            }
        }
        return cue.document(Kind.ASSIGNMENT, id, body, new Document.Plain());
    }
}
