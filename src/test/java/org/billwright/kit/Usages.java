package org.billwright.kit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;

/** 867s. New York carries a quantity in MEA03 and Pennsylvania in QTY02. */
public final class Usages {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");

    private final Customer customer;
    private final Cycle cycle;
    private final boolean newYork;
    private final BigDecimal total;
    private final SegmentsBuilder body = new SegmentsBuilder();

    private Usages(Customer customer, Cycle cycle, String reportType) {
        this.customer = customer;
        this.cycle = cycle;
        this.newYork = customer.market() == Guide.NY;
        this.total = customer.quantity(cycle);
        boolean supplierInvoices = customer.option() == BillOption.BILL_READY;
        body.add("BPT*00*?*?*?", id(customer, cycle), cycle.usageDay(), reportType)
                .addIf(!newYork && supplierInvoices, "DTM*649*?*1700", cycle.invoiceDeadline())
                .addAll(customer.parties())
                .add("N1*8R*?", customer.name())
                .addAll(customer.accountReferences())
                .addAll(customer.billOptionReferences());
    }

    /** BPT02, which the invoice and the remittance cite. */
    public static String id(Customer customer, Cycle cycle) {
        return "U" + cycle.tag() + customer.tag();
    }

    /** A summary and one meter. */
    public static Document monthly(Customer customer, Cycle cycle) {
        Usages usage = new Usages(customer, cycle, "DD").summary();
        return usage.meter(customer.meter(), "A").reading(usage.total, "51").send();
    }

    /** The second meter has 100 units. Its role is A when they add to the summary and S when they are taken off. */
    public static Document twoMeters(Customer customer, Cycle cycle, String role) {
        Usages usage = new Usages(customer, cycle, "DD").summary();
        BigDecimal second = BigDecimal.valueOf(100);
        return usage.meter(customer.meter(), "A")
                .reading(role.equals("S") ? usage.total.add(second) : usage.total.subtract(second), "51")
                .meter(customer.meter() + "B", role)
                .reading(second, "51")
                .send();
    }

    /** One meter with a total register, 300 units on peak and the rest off peak. */
    public static Document timeOfUse(Customer customer, Cycle cycle) {
        Usages usage = new Usages(customer, cycle, "DD").summary();
        BigDecimal onPeak = BigDecimal.valueOf(300);
        return usage.meter(customer.meter(), "A")
                .reading(usage.total, "51")
                .reading(onPeak, "42")
                .reading(usage.total.subtract(onPeak), "41")
                .send();
    }

    /** The meter delivered 400 units more than the summary and received 400 back (QTY*87). */
    public static Document netMetered(Customer customer, Cycle cycle) {
        Usages usage = new Usages(customer, cycle, "DD").summary();
        usage.meter(customer.meter(), "A").reading(usage.total.add(BigDecimal.valueOf(400)), "51");
        usage.meter(customer.meter(), "A").body.add("QTY*87*400*?", customer.unit());
        return usage.send();
    }

    public static Document unmetered(Customer customer, Cycle cycle) {
        Usages usage = new Usages(customer, cycle, "DD").billed().loop("BC");
        if (usage.newYork) {
            usage.body.add("QTY*FL*1").add("MEA*BR*PRQ*?*?", usage.total, customer.unit());
        } else {
            usage.body.add("QTY*QD*?*?", usage.total, customer.unit());
        }
        return usage.send();
    }

    /** Hourly intervals for every day of the cycle, in Eastern time. The last takes what rounding leaves. */
    public static Document interval(Customer customer, Cycle cycle) {
        Usages usage = new Usages(customer, cycle, "C1").billed().loop("BO");
        usage.body.add("REF*MG*?", customer.meter()).addIf(!usage.newYork, "REF*JH*A");
        usage.quantity(usage.total).loop("PM");
        usage.body.add("REF*MG*?", customer.meter()).add("REF*MT*?060", customer.unit());
        ZonedDateTime last = cycle.end().plusDays(1).atStartOfDay(EASTERN);
        List<ZonedDateTime> ends = Stream.iterate(
                        cycle.start().atStartOfDay(EASTERN).plusHours(1),
                        end -> !end.isAfter(last),
                        end -> end.plusHours(1))
                .toList();
        BigDecimal each = usage.total.divide(BigDecimal.valueOf(ends.size()), 2, RoundingMode.DOWN);
        BigDecimal rest = usage.total.subtract(each.multiply(BigDecimal.valueOf(ends.size() - 1L)));
        for (int i = 0; i < ends.size(); i++) {
            usage.hour(i + 1, ends.get(i), i < ends.size() - 1 ? each : rest);
        }
        return usage.send();
    }

    /** The twelve months before service starts, in answer to a history request. */
    public static Document history(Customer customer) {
        Usages usage = new Usages(customer, Cycle.of("2025-01-01", "2025-12-17"), "DD");
        usage.body.add(usage.newYork ? "PTD*BO***OZ*" + customer.commodityCode() : "PTD*SU");
        for (int month = -1; month >= -12; month--) {
            usage.quantity(usage.total).body.period(Cycle.month(month));
        }
        Document history = usage.send().with("BPT", 1, "52").without("REF*BLT", "REF*PC");
        return history.has("DTM*649") ? history.without("DTM*649") : history;
    }

    /** New York's notice that a bill will go out without a meter reading. */
    public static Document interimNotice(Customer customer, Cycle cycle) {
        return new Usages(customer, cycle, "DD").loop("BK").send();
    }

    /** Repeats the original's dates and quantities, three weekdays after it. */
    public static Document cancel(Document original) {
        LocalDate day = Cycle.weekdaysAfter(original.sentAt().toLocalDate(), 3);
        Document cancel = original.with("BPT", 1, "01")
                .withId("X" + original.id())
                .with("BPT", 3, SegmentsBuilder.spell(day))
                .with("BPT", 9, original.id())
                .sentAt(day.atTime(9, 0));
        return cancel.has("DTM*649") ? cancel.without("DTM*649") : cancel;
    }

    /** Marks it as the last before the account closes or switches. */
    public static Document asFinal(Document usage) {
        return usage.with("BPT", 7, "F");
    }

    private Usages billed() {
        if (!newYork) {
            loop("BB").body.add("QTY*D1*?*?", total, customer.unit());
        }
        return this;
    }

    private Usages summary() {
        billed().loop(newYork ? "BO" : "SU").body.addIf(newYork, "REF*NH*SC2");
        return quantity(total);
    }

    private Usages meter(String number, String role) {
        loop(newYork ? "BQ" : "PM").body.add("REF*MG*?", number).add("REF*NH*SC2");
        body.addIf(!newYork || !role.equals("A"), "REF*JH*?", role);
        return this;
    }

    private Usages loop(String type) {
        body.add(newYork ? "PTD*?***OZ*" + customer.commodityCode() : "PTD*?", type)
                .period(cycle);
        return this;
    }

    private Usages quantity(BigDecimal amount) {
        if (newYork) {
            return reading(amount, "51");
        }
        body.add("QTY*QD*?*?", amount, customer.unit());
        return this;
    }

    private Usages reading(BigDecimal amount, String register) {
        if (newYork) {
            body.add("QTY*FL*1").add("MEA*AN*PRQ*?*?***?", amount, customer.unit(), register);
        } else {
            body.add("QTY*QD*?*?", amount, customer.unit())
                    .add(
                            "MEA*AA*PRQ*?*?*20000*?*?",
                            amount,
                            customer.unit(),
                            amount.add(BigDecimal.valueOf(20000)),
                            register);
        }
        return this;
    }

    private void hour(int number, ZonedDateTime end, BigDecimal amount) {
        if (newYork) {
            body.add("QTY*QP*?", number).add("MEA*AN*PRQ*?*?***51", amount, customer.unit());
        } else {
            body.add("QTY*QD*?*?", amount, customer.unit());
        }
        // The guide writes midnight as 2359 of the day that ends.
        ZonedDateTime stamp = end.toLocalTime().equals(LocalTime.MIDNIGHT) ? end.minusMinutes(1) : end;
        String zone = EASTERN.getRules().isDaylightSavings(stamp.toInstant()) ? "ED" : "ES";
        body.add("DTM*582*?*?*?", stamp.toLocalDate(), "%tH%<tM".formatted(stamp), zone);
    }

    private Document send() {
        return body.send("867", customer.utility(), customer.supplier(), cycle.usageDay());
    }
}
