package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;

/** Writes 568s: the utility's reports of payments, the supplier's of balances and adjustments, and their cancels. */
final class Advisements {
    private static final BigDecimal OPENING_BALANCE = new BigDecimal("186.20");
    private static final BigDecimal ADJUSTMENT = new BigDecimal("25.00");

    private Advisements() {}

    static Document write(Cue cue, Kind kind) {
        boolean payments = kind == Kind.PAYMENT_ADVISEMENT;
        boolean collections = payments && cue.layout().get(Layout.PAYMENTS_AS) == Layout.PaymentsAs.COLLECTIONS;
        Document cancelled = cue.action() == Action.CANCEL ? cue.original() : null;
        Document.Listed listed =
                cancelled == null ? list(cue, payments, collections) : (Document.Listed) cancelled.content();
        String id = cue.newId("AD");
        Body body = new Body()
                .add(
                        "BGN*?*?*?***?*?",
                        cancelled == null ? "00" : "01",
                        id,
                        cue.today(),
                        cancelled == null ? "" : cancelled.id(),
                        collections ? "" : payments ? "U9" : "BT")
                .add(listed.rest());
        return cue.document(kind, id, body, listed);
    }

    private static Document.Listed list(Cue cue, boolean payments, boolean collections) {
        Body lines = new Body();
        BigDecimal total = cue.commits(Fault.ADVISEMENT_TOTAL) ? Fault.SLIP : BigDecimal.ZERO;
        for (Cue line : Stage.lists(cue.frame()) ? List.of(cue, cue.forNeighbor()) : List.of(cue)) {
            BigDecimal amount = payments ? Invoices.total(Invoices.behind(line)) : receivable(line);
            lines.add("CS****12*?******?", line.accountNumber(), collections ? amount : "")
                    .add("N9*11*?", line.customer().supplierAccount())
                    .add("REF*QY*?", line.customer().commodityCode())
                    .add("LX*1");
            if (collections) {
                lines.add("N9*TN*?**?", cue.newId("PY"), cue.today());
            } else {
                lines.add("N9*PHC*?", payments ? "PT" : cue.asks(Condition.OPENING_BALANCE) ? "FB" : "CS");
            }
            lines.add("AMT*?*?", payments ? "KL" : "BM", amount)
                    .add("N1*8R*?", line.customer().name());
            total = total.add(amount);
        }
        return new Document.Listed(new Body()
                .add("AMT*?*?", collections ? "AT" : "TT", total)
                .add(Headings.parties(cue))
                .add(lines));
    }

    private static BigDecimal receivable(Cue cue) {
        if (cue.asks(Condition.OPENING_BALANCE)) {
            return OPENING_BALANCE;
        }
        return cue.asks(Condition.CREDIT_ADJUSTMENT) ? ADJUSTMENT.negate() : ADJUSTMENT;
    }
}
