package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.certification.generator.model.ScenarioContext;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;

/** Writes 568s: the utility's reports of payments, the supplier's of balances and adjustments, and their cancels. */
final class Generator568 {
    private static final BigDecimal OPENING_BALANCE = new BigDecimal("186.20");
    private static final BigDecimal ADJUSTMENT = new BigDecimal("25.00");

    private Generator568() {}

    static GeneratedTransaction write(FrameContext frame, Kind kind) {
        boolean payments = kind == Kind.PAYMENT_ADVISEMENT;
        boolean collections =
                payments && frame.layout().get(RehearsalLayout.PAYMENTS_AS) == RehearsalLayout.PaymentsAs.COLLECTIONS;
        GeneratedTransaction cancelled = frame.action() == Action.CANCEL ? frame.original() : null;
        GeneratedTransaction.Advised listed = cancelled == null
                ? list(frame, payments, collections)
                : (GeneratedTransaction.Advised) cancelled.content();
        String id = frame.newId("AD");
        TransactionBody body = new TransactionBody()
                .add(
                        "BGN*?*?*?***?*?",
                        cancelled == null ? "00" : "01",
                        id,
                        frame.today(),
                        cancelled == null ? "" : cancelled.id(),
                        collections ? "" : payments ? "U9" : "BT")
                .add(listed.rest());
        return frame.transaction(kind, id, body, listed);
    }

    private static GeneratedTransaction.Advised list(FrameContext frame, boolean payments, boolean collections) {
        TransactionBody lines = new TransactionBody();
        BigDecimal total = frame.hasFault(PlannedFault.ADVISEMENT_TOTAL) ? PlannedFault.TOTAL_ERROR : BigDecimal.ZERO;
        for (FrameContext line :
                ScenarioContext.listsNeighbor(frame.frame()) ? List.of(frame, frame.forNeighbor()) : List.of(frame)) {
            BigDecimal amount = payments ? Generator810.total(Generator810.underlying(line)) : receivable(line);
            lines.add("CS****12*?******?", line.accountNumber(), collections ? amount : "")
                    .addIf(
                            line.knowsSupplierAccount(),
                            "N9*11*?",
                            line.customer().supplierAccount())
                    .add("REF*QY*?", line.customer().commodityCode())
                    .add("LX*1");
            if (collections) {
                lines.add("N9*TN*?**?", frame.newId("PY"), frame.today());
            } else {
                lines.add("N9*PHC*?", payments ? "PT" : frame.asks(Condition.OPENING_BALANCE) ? "FB" : "CS");
            }
            lines.add("AMT*?*?", payments ? "KL" : "BM", amount)
                    .add("N1*8R*?", line.customer().name());
            total = total.add(amount);
        }
        return new GeneratedTransaction.Advised(new TransactionBody()
                .add("AMT*?*?", collections ? "AT" : "TT", total)
                .add(HeadingSegments.parties(frame))
                .add(lines));
    }

    private static BigDecimal receivable(FrameContext frame) {
        if (frame.asks(Condition.OPENING_BALANCE)) {
            return OPENING_BALANCE;
        }
        return frame.asks(Condition.CREDIT_ADJUSTMENT) ? ADJUSTMENT.negate() : ADJUSTMENT;
    }
}
