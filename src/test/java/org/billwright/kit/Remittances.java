package org.billwright.kit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;

/** 820s from the utility, and their lines. */
public final class Remittances {
    /** One RMR loop. */
    public record Line(Customer customer, LocalDate day, BigDecimal amount, List<String> segments) {}

    private Remittances() {}

    /** Settles one invoice in full. */
    public static Document paying(Customer customer, Cycle cycle) {
        return of(settlement(customer, cycle));
    }

    /** Between the parties of the first line and on its day. BPR02 is the signed sum. */
    public static Document of(Line... lines) {
        Customer first = lines[0].customer();
        LocalDate day = lines[0].day();
        BigDecimal total = List.of(lines).stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        SegmentsBuilder body = new SegmentsBuilder()
                .add("BPR*I*?*C*ACH************?", total, day)
                .add("TRN*3*T??", day, first.tag())
                .addIf(first.market() == Guide.NY, "DTM*097*?", day)
                .add(first.utility().n1("PR"))
                .add(first.supplier().n1("PE"))
                .add("ENT*1");
        List.of(lines).forEach(line -> body.addAll(line.segments()));
        return body.send("820", first.utility(), first.supplier(), day);
    }

    /** A purchase at example-ny, and a payment at the other example utilities. */
    public static Line settlement(Customer customer, Cycle cycle) {
        return customer.utility().duns().startsWith(Party.EXAMPLE_NY.duns())
                ? purchase(customer, cycle)
                : payment(customer, cycle, Invoices.total(customer, cycle).toPlainString());
    }

    /** RMR03 PO: what the customer paid. */
    public static Line payment(Customer customer, Cycle cycle, String dollars) {
        return line(customer, cycle, new BigDecimal(dollars), "PO*" + dollars, true);
    }

    /** RMR03 PR: the invoice less a discount of 1%, which is written as a negative amount. */
    public static Line purchase(Customer customer, Cycle cycle) {
        BigDecimal gross = Invoices.total(customer, cycle);
        BigDecimal discount = gross.movePointLeft(2).setScale(2, RoundingMode.HALF_UP);
        BigDecimal net = gross.subtract(discount);
        return line(customer, cycle, net, "PR*%s*%s*%s".formatted(net, gross, discount.negate()), false);
    }

    /** RMR03 AJ, with a reason such as CS, IF or 26. */
    public static Line adjustment(Customer customer, Cycle cycle, String dollars, String reason) {
        return line(customer, cycle, new BigDecimal(dollars), "AJ*%s***%s*%1$s".formatted(dollars, reason), false);
    }

    /** RMR01 14: an amount between the two parties that belongs to no customer. */
    public static Line masterAccount(Customer customer, Cycle cycle, String dollars) {
        String rmr = "RMR*14*MASTER0001*AJ*%s***CS*%<s".formatted(dollars);
        return new Line(customer, cycle.paymentDay(), new BigDecimal(dollars), List.of(rmr));
    }

    private static Line line(Customer customer, Cycle cycle, BigDecimal amount, String elements, boolean posted) {
        boolean newYork = customer.market() == Guide.NY;
        List<String> loop = new SegmentsBuilder()
                .add("RMR*12*?*?", customer.account(), elements)
                .addIf(newYork, "NTE*CCG*?", customer.name())
                .add("REF*11*S?", customer.tag())
                .add("REF*6O*?", Usages.id(customer, cycle))
                .addIf(newYork, "REF*IK*?", Invoices.id(customer, cycle))
                .addIf(newYork, "REF*QY*?", customer.commodityCode())
                .addIf(posted, "DTM*809*?", cycle.paymentDay().minusDays(1))
                .lines();
        return new Line(customer, cycle.paymentDay(), amount, loop);
    }
}
