package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.Balance;
import org.billwright.facts.BillOption;
import org.billwright.facts.Charge;
import org.billwright.facts.Invoice;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Money;
import org.billwright.facts.Place;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.facts.StatedPeriod;
import org.billwright.facts.Tax;
import org.billwright.facts.Terms;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Reads an 810. */
final class InvoiceReader {
    private final List<StatedPeriod> periods = new ArrayList<>();
    private final List<Charge> charges = new ArrayList<>();
    private final List<Tax> taxes = new ArrayList<>();
    private final List<Balance> balances = new ArrayList<>();
    private final List<String> meters = new ArrayList<>(0);

    private InvoiceReader() {}

    static Invoice read(Loop body, TransactionHeading heading) {
        InvoiceReader reader = new InvoiceReader();
        reader.read(body.own(), null, null);
        for (Loop loop : body.children()) {
            boolean lineItem = loop.id().equals("IT1");
            reader.read(loop.segments(), lineItem ? loop.head().text(9) : null, loop.ref("RB"));
        }
        Segment big = body.segment("BIG");
        Terms terms = CommonElements.terms(body);
        Item item = heading.item(Kind.INVOICE, purpose(big), sender(terms, heading))
                .identified(big.text(2), big.date(1))
                .accountIn(body)
                .commodity(CommonElements.commodity(body.segment("IT1").text(7)))
                .period(DateSegments.span(reader.periods))
                .terms(terms)
                .refersTo(body.ref("OI"), big.text(5))
                .amount(body.segment("TDS").impliedCents(1))
                .charges(reader.charges)
                .meters(reader.meters)
                .finalBill(big.get(7).equals("FE"))
                .build();
        return new Invoice(
                item,
                heading.parties(),
                DateSegments.distinct(reader.periods),
                reader.charges,
                reader.taxes,
                reader.balances);
    }

    private void read(List<Segment> segments, @Nullable String level, @Nullable String rateCode) {
        StatedPeriod period = DateSegments.period(segments);
        if (period != null) {
            periods.add(period);
        }
        for (Segment segment : segments) {
            switch (segment.id()) {
                case "SAC" ->
                    charges.add(new Charge(
                            segment.get(1),
                            segment.get(4),
                            segment.text(15),
                            level,
                            Money.cents(Objects.requireNonNullElse(segment.impliedCents(5), BigDecimal.ZERO)),
                            segment.decimal(8),
                            segment.text(9),
                            segment.decimal(10),
                            rateCode,
                            segment));
                case "TXI" ->
                    taxes.add(new Tax(
                            segment.get(7),
                            segment.get(1),
                            level,
                            CommonElements.amount(segment, 2),
                            segment.decimal(3),
                            segment.decimal(8),
                            Place.of(segment, 2)));
                case "BAL" ->
                    balances.add(new Balance(
                            segment.get(1) + "*" + segment.get(2),
                            CommonElements.amount(segment, 3),
                            Place.of(segment, 3)));
                case "REF" -> {
                    if (segment.qualifier().equals("MG")
                            && segment.text(2) != null
                            && !meters.contains(segment.get(2))) {
                        meters.add(segment.get(2));
                    }
                }
                default -> {}
            }
        }
    }

    private static Purpose purpose(Segment big) {
        return switch (big.get(8)) {
            case "00", "" -> Purpose.ORIGINAL;
            case "01" -> Purpose.CANCEL;
            case "17" -> Purpose.REVERSAL;
            case "18" -> Purpose.REISSUE;
            default -> Purpose.OTHER;
        };
    }

    private static @Nullable Role sender(Terms terms, TransactionHeading heading) {
        BillOption option = terms.billOption();
        if (option == null) {
            return heading.sender();
        }
        return heading.senderOr(option == BillOption.BILL_READY ? Role.SUPPLIER : Role.UTILITY);
    }
}
