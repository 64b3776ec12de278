package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Advisement;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** Reads a 568. */
final class AdvisementReader {
    private AdvisementReader() {}

    static Advisement read(Loop body, TransactionHeading heading) {
        Segment bgn = body.segment("BGN");
        Role sender = heading.senderOr(bgn.get(7).equals("BT") ? Role.SUPPLIER : Role.UTILITY);
        // A collections report has N9*TN, and comes from whichever party presents the bill.
        Kind kind = sender == Role.UTILITY || body.first("N9", "TN") != null
                ? Kind.PAYMENT_ADVISEMENT
                : Kind.RECEIVABLES_ADVISEMENT;
        Purpose purpose = bgn.get(1).equals("01") ? Purpose.CANCEL : Purpose.ORIGINAL;
        LineKeys keys = new LineKeys();
        List<Advisement.Amount> lines = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Loop loop : body.loops("CS")) {
            BigDecimal amount = amount(loop);
            Segment collected = loop.segment("N9", "TN");
            String reason = collected.id().isEmpty() ? loop.segment("N9", "PHC").text(2) : collected.text(3);
            Item item = heading.item(kind, purpose, sender)
                    .line(lines.size() + 1)
                    .identified(bgn.text(2), collected.date(4) != null ? collected.date(4) : bgn.date(3))
                    .account(loop.head().text(5), loop.segment("N9", "45").text(2))
                    .commodity(CommonElements.commodity(loop.ref("QY")))
                    .refersTo(bgn.text(6), null)
                    .amount(amount)
                    .contentKey(keys.next(loop.head().get(5), loop.ref("QY"), amount, reason))
                    .build();
            lines.add(new Advisement.Amount(item, loop, reason));
            sum = sum.add(amount);
        }
        Item item = heading.item(kind, purpose, sender)
                .identified(bgn.text(2), bgn.date(3))
                .refersTo(bgn.text(6), null)
                .amount(total(body).decimal(2))
                .build();
        return new Advisement(item, heading.parties(), Money.cents(sum), lines);
    }

    /** AMT*TT or AMT*AT; failing those, the heading's first AMT. */
    private static Segment total(Loop body) {
        List<Segment> amounts = body.own().stream()
                .filter(segment -> segment.id().equals("AMT"))
                .toList();
        return amounts.stream()
                .filter(amt -> amt.qualifier().equals("TT") || amt.qualifier().equals("AT"))
                .findFirst()
                .orElse(amounts.isEmpty() ? Segment.ABSENT : amounts.get(0));
    }

    /** The sum of the account's own AMT segments, or CS11 where it has none. */
    private static BigDecimal amount(Loop account) {
        return Money.cents(account.all("AMT").stream()
                .map(amt -> CommonElements.amount(amt, 2))
                .reduce(BigDecimal::add)
                .orElse(CommonElements.amount(account.head(), 11)));
    }
}
