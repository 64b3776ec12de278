package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import org.billwright.facts.BillOption;
import org.billwright.facts.Money;
import org.billwright.tables.plans.Condition;

/** The BAL segments of an invoice. */
final class Balances {
    private static final BigDecimal PREVIOUS_BILL = new BigDecimal("118.40");

    /** A budget year that is five months old, with the customer a little behind. */
    private static final BigDecimal MONTHS_ON_BUDGET = BigDecimal.valueOf(5);

    private static final BigDecimal BEHIND = new BigDecimal("12.35");

    private Balances() {}

    static Body of(Cue cue, Bill bill) {
        Body body = new Body();
        BigDecimal overdue = cue.asks(Condition.ARREARS) ? Pricing.ARREARS : Money.cents(BigDecimal.ZERO);
        if (cue.asks(Condition.BALANCES)) {
            body.add("BAL*P*YB*?", PREVIOUS_BILL.add(overdue))
                    .add("BAL*M*J9*?", overdue)
                    .add("BAL*M*YB*?", overdue.add(bill.total()));
        } else if (cue.asks(Condition.ARREARS)) {
            body.add("BAL*M*YB*?", overdue);
        }
        if (cue.asks(Condition.BUDGET_CHARGES, Condition.BUDGET_BALANCES)) {
            boolean toDate = cue.asks(Condition.BUDGET_BALANCES) || cue.billOption() == BillOption.BILL_READY;
            BigDecimal thisMonth = bill.onlyShown().subtract(bill.total());
            BigDecimal installments = bill.total().multiply(MONTHS_ON_BUDGET);
            BigDecimal difference = BEHIND.add(thisMonth);
            body.add("BAL*Y*46*?", difference)
                    .addIf(toDate, "BAL*Y*0S*?", installments.add(difference))
                    .addIf(toDate, "BAL*Y*0R*?", installments)
                    .add("BAL*M*41*?", thisMonth);
        }
        return body;
    }
}
