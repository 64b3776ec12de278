package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.Purpose;
import org.billwright.facts.Remittance;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** Reads an 820. */
final class RemittanceReader {
    private RemittanceReader() {}

    static Remittance read(Loop body, TransactionHeading heading) {
        Segment bpr = body.segment("BPR");
        String trace = body.segment("TRN").text(2);
        LocalDate created = DateSegments.of(body, "097");
        LocalDate date = bpr.date(16) != null ? bpr.date(16) : created;
        LineKeys keys = new LineKeys();
        List<Remittance.Payment> lines = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        BigDecimal lineAdjustments = BigDecimal.ZERO;
        for (Loop loop : body.loops("RMR")) {
            Segment rmr = loop.head();
            BigDecimal amount = Money.cents(CommonElements.amount(rmr, 4));
            LocalDate posted = DateSegments.of(loop, "809");
            String invoice = loop.ref("IK");
            String usage = loop.ref("6O");
            Purpose purpose = purpose(rmr);
            Item item = heading.item(Kind.REMITTANCE, purpose, heading.payer())
                    .line(lines.size() + 1)
                    .identified(trace, posted != null ? posted : date)
                    .account(rmr.qualifier().equals("14") ? null : rmr.text(2), loop.ref("45"))
                    .commodity(CommonElements.commodity(loop.ref("QY")))
                    .refersTo(invoice, usage)
                    .amount(amount, purpose == Purpose.PURCHASE || rmr.decimal(6) != null ? rmr.decimal(5) : null)
                    .discount(rmr.decimal(6))
                    .contentKey(keys.next(rmr.get(2), rmr.get(3), amount, invoice, usage, posted))
                    .build();
            lines.add(new Remittance.Payment(item, loop, Money.cents(CommonElements.amount(rmr, 6)), rmr.text(7)));
            sum = sum.add(amount);
            lineAdjustments = lineAdjustments.add(adjustments(loop));
        }
        BigDecimal total = Money.cents(CommonElements.amount(bpr, 2));
        Item item = heading.item(Kind.REMITTANCE, Purpose.ORIGINAL, heading.payer())
                .identified(trace, date)
                .amount(total)
                // Without a date, next month's equal payments could not be told from a duplicate.
                .contentKey(
                        lines.stream().anyMatch(line -> line.item().date() != null)
                                ? keys.whole(total, bpr.date(16), created)
                                : null)
                .build();
        return new Remittance(
                item,
                heading.parties(),
                bpr.get(3).equals("D"),
                Money.cents(sum),
                Money.cents(adjustments(body).subtract(lineAdjustments)),
                Money.cents(lineAdjustments),
                lines);
    }

    private static BigDecimal adjustments(Loop loop) {
        BigDecimal sum = BigDecimal.ZERO;
        for (Segment adx : loop.all("ADX")) {
            sum = sum.add(CommonElements.amount(adx, 1));
        }
        return sum;
    }

    private static Purpose purpose(Segment rmr) {
        return switch (rmr.get(3)) {
            case "PO" -> Purpose.PAYMENT;
            case "PR" -> Purpose.PURCHASE;
            case "AJ" -> Purpose.ADJUSTMENT;
            default -> Purpose.OTHER;
        };
    }
}
