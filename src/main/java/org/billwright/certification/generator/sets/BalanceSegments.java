package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.InvoiceAmounts;
import org.billwright.facts.BillOption;
import org.billwright.facts.Money;
import org.billwright.tables.plans.Condition;

/** The BAL segments of an invoice. A new account has no balance but what its scenario has billed. A lone sample has a past. */
final class BalanceSegments {
    private static final BigDecimal PREVIOUS_BILL = new BigDecimal("118.40");

    /** A budget year that is five months old, with the customer a little behind. */
    private static final BigDecimal MONTHS_ON_BUDGET = BigDecimal.valueOf(5);

    private static final BigDecimal BEHIND = new BigDecimal("12.35");

    private BalanceSegments() {}

    static TransactionBody of(FrameContext frame, InvoiceAmounts bill) {
        TransactionBody body = new TransactionBody();
        BigDecimal overdue = frame.asks(Condition.ARREARS)
                ? UsagePricer.ARREARS
                : Money.cents(frame.newAccount() ? Generator810.owed(frame) : BigDecimal.ZERO);
        if (frame.asks(Condition.BALANCES)) {
            body.add("BAL*P*YB*?", frame.newAccount() ? overdue : PREVIOUS_BILL.add(overdue))
                    .add("BAL*M*J9*?", overdue)
                    .add("BAL*M*YB*?", overdue.add(bill.total()));
        } else if (frame.asks(Condition.ARREARS)) {
            body.add("BAL*M*YB*?", overdue);
        }
        if (frame.asks(Condition.BUDGET_CHARGES, Condition.BUDGET_BALANCES)) {
            boolean toDate = frame.asks(Condition.BUDGET_BALANCES) || frame.billOption() == BillOption.BILL_READY;
            BigDecimal thisMonth = bill.informational().subtract(bill.total());
            BigDecimal installments =
                    frame.newAccount() ? bill.total() : bill.total().multiply(MONTHS_ON_BUDGET);
            BigDecimal difference = frame.newAccount() ? thisMonth : BEHIND.add(thisMonth);
            body.add("BAL*Y*46*?", difference)
                    .addIf(toDate, "BAL*Y*0S*?", installments.add(difference))
                    .addIf(toDate, "BAL*Y*0R*?", installments)
                    .add("BAL*M*41*?", thisMonth);
        }
        return body;
    }
}
