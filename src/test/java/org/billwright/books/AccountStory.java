package org.billwright.books;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** One account's year, played out month by month. It sends the transactions, and keeps the books that they should give. */
final class AccountStory {
    /** What happens to a month's bill. The first few end well. */
    private enum Event {
        ORDINARY,
        REBILLED_AT_ONCE,
        REBILLED_AFTER_PAYMENT,
        CREDITED_ON_REBILL,
        WRONG_TOTAL_RESENT,
        REJECTED_BY_824,
        REJECTED_BY_997,
        PAID_IN_TWO,
        RETURNED_AND_REPAID,
        PAID_SHORT,
        PAID_TWICE,
        RETURNED,
        USAGE_LOST,
        INVOICE_LOST,
        PAYMENT_LOST;

        boolean trouble() {
            return compareTo(PAID_SHORT) >= 0;
        }
    }

    private static final int MONTHS = 12;

    private final SplittableRandom random;
    private final MarketTraffic traffic;
    private final List<ExpectedBooks> books = new ArrayList<>();
    private final boolean purchased;
    private final boolean unlucky;
    private Customer customer;
    private ExpectedBooks current;
    /** Whether this month is the last of a supplier, or at these premises. */
    private boolean last;
    /** Whether the ledger can tell that the next month's usage is due. */
    private boolean usageDue;
    /** Whether the last month is in a gap that it can tell. */
    private boolean inGap;

    AccountStory(String account, SplittableRandom random, MarketTraffic traffic) {
        this.random = random;
        this.traffic = traffic;
        int utility = random.nextInt(3);
        purchased = utility == 0;
        unlucky = random.nextBoolean();
        customer = (utility == 2
                        ? Customer.pennsylvania()
                        : purchased ? Customer.newYork() : Customer.newYork().at(Party.EXAMPLE_NY_PAYGP))
                .numbered(account)
                .billed(random.nextBoolean() ? BillOption.RATE_READY : BillOption.BILL_READY);
        LocalDate first = LocalDate.of(2026, 1, 2 + 5 * random.nextInt(4));
        int switchMonth = random.nextInt(1, 4 * MONTHS);
        int moveMonth = random.nextInt(1, 6 * MONTHS);
        enroll(first);
        for (int month = 0; month < MONTHS; month++) {
            LocalDate start = first.plusMonths(month);
            if (month == switchMonth) {
                drop(start);
                customer = customer.servedBy(Party.OTHER_SUPPLIER);
                enroll(start.minusDays(random.nextInt(2)));
            } else if (month == moveMonth) {
                move(start);
            }
            last = month + 1 == MONTHS || month + 1 == switchMonth || month + 1 == moveMonth;
            play(new Cycle(start, start.plusMonths(1), 10 * random.nextInt(40, 150), 0));
        }
        drop(first.plusMonths(MONTHS));
    }

    List<ExpectedBooks> books() {
        return books;
    }

    Customer lastCustomer() {
        return customer;
    }

    private void enroll(LocalDate start) {
        current = new ExpectedBooks(customer);
        books.add(current);
        traffic.send(Enrollments.request(customer, start));
        current.seenFromStart = traffic.send(Enrollments.accept(customer, start));
        usageDue = current.seenFromStart;
        inGap = false;
    }

    private void drop(LocalDate end) {
        traffic.send(Enrollments.dropByUtility(customer, end));
    }

    private void move(LocalDate day) {
        Customer moved = customer.numbered("7" + customer.account().substring(1));
        Document request = Enrollments.request(moved, day);
        drop(day);
        boolean seen = traffic.send(request.with("ASI", 1, "27")
                .after("REF*12", "REF*45*" + customer.account())
                .after("REF*PC", "DTM*150*" + day.format(DateTimeFormatter.BASIC_ISO_DATE))
                .between(moved.utility(), moved.supplier())
                .sentAt(request.sentAt().plusHours(random.nextInt(-1, 2))));
        if (seen) {
            usageDue |= !inGap;
        } else {
            // Nothing tells the ledger that the two numbers belong together.
            current = new ExpectedBooks(moved);
            books.add(current);
            usageDue = false;
        }
        customer = moved;
    }

    private void play(Cycle cycle) {
        List<Event> possible = Stream.of(Event.values())
                .filter(each -> unlucky || !each.trouble())
                .toList();
        Event event = random.nextInt(4) > 0 ? Event.ORDINARY : possible.get(random.nextInt(possible.size()));
        current.troubled |= event.trouble();
        Document usage = usage(cycle);
        boolean hasUsage = event != Event.USAGE_LOST && traffic.send(usage);
        if (!hasUsage && usageDue) {
            current.gaps.add(cycle.start());
        }
        inGap = !hasUsage && (usageDue || inGap);
        usageDue = hasUsage;
        long total = cents(cycle);
        switch (event) {
            case REBILLED_AT_ONCE -> rebill(cycle, cycle.restated(cycle.use() + 100), false);
            case REBILLED_AFTER_PAYMENT ->
                rebill(cycle, new Cycle(cycle.start(), cycle.end(), cycle.use() - 100, 5), true);
            case CREDITED_ON_REBILL -> creditOnRebill(cycle);
            case INVOICE_LOST -> {
                if (hasUsage) {
                    current.unbilled.add(usage.id());
                }
                pay(cycle, total, cycle.paymentDay());
            }
            default -> {
                bill(cycle, event);
                settle(cycle, event);
            }
        }
    }

    private void bill(Cycle cycle, Event event) {
        Document invoice = Invoices.original(customer, cycle);
        switch (event) {
            case WRONG_TOTAL_RESENT -> traffic.sendFaulty(invoice.with("TDS", 1, String.valueOf(cents(cycle) + 1)));
            case REJECTED_BY_824 -> {
                traffic.send(invoice);
                traffic.send(Advices.reject(customer, invoice, "A13"));
            }
            case REJECTED_BY_997 -> traffic.sendToBeRefused(invoice);
            default -> {
                post(invoice, cents(cycle));
                return;
            }
        }
        post(invoice.sentAt(invoice.sentAt().plusHours(3)), cents(cycle));
    }

    private void settle(Cycle cycle, Event event) {
        long total = cents(cycle);
        LocalDate day = cycle.paymentDay();
        switch (event) {
            case PAYMENT_LOST -> {}
            case PAID_SHORT -> pay(cycle, total / 2, day);
            case PAID_IN_TWO -> {
                pay(cycle, total / 3, day);
                pay(cycle, total - total / 3, day.plusDays(7));
            }
            case PAID_TWICE -> {
                pay(cycle, total, day);
                pay(cycle, total, day.plusDays(2));
            }
            case RETURNED, RETURNED_AND_REPAID -> {
                pay(cycle, total, day);
                pay(cycle, -total, day.plusDays(3));
                if (event == Event.RETURNED_AND_REPAID) {
                    pay(cycle, total, day.plusDays(6));
                }
            }
            default -> pay(cycle, total, day);
        }
    }

    /** A rate-ready invoice is cancelled. A bill-ready one retires with its usage. */
    private void rebill(Cycle cycle, Cycle restated, boolean paid) {
        Document invoice = Invoices.original(customer, cycle);
        boolean hasInvoice = post(invoice, cents(cycle));
        if (paid) {
            pay(cycle, cents(cycle), cycle.paymentDay());
            pay(cycle, -cents(cycle), restated.paymentDay());
        }
        LocalDateTime cancelled = cancelUsage(cycle, restated);
        if (customer.option() == BillOption.RATE_READY) {
            post(Invoices.cancel(invoice).sentAt(cancelled.plusMinutes(random.nextInt(2))), -cents(cycle));
        } else if (hasInvoice) {
            current.balance -= cents(cycle);
        }
        post(Invoices.original(customer, restated), cents(restated));
        pay(restated, cents(restated), restated.paymentDay());
    }

    private void creditOnRebill(Cycle cycle) {
        bill(cycle, Event.ORDINARY);
        settle(cycle, Event.ORDINARY);
        if (customer.option() == BillOption.BILL_READY) {
            Cycle restated = new Cycle(cycle.start(), cycle.end(), cycle.use() + 200, 5);
            long difference = cents(restated) - cents(cycle);
            cancelUsage(cycle, restated);
            post(
                    Invoices.plusCharge(
                            customer,
                            Invoices.original(customer, restated),
                            random.nextBoolean() ? "ADJ010" : "ADJ002",
                            dollars(-cents(cycle))),
                    difference);
            pay(restated, difference, restated.paymentDay());
        }
    }

    private LocalDateTime cancelUsage(Cycle cycle, Cycle restated) {
        Document restatement = usage(restated);
        LocalDateTime at = restatement.sentAt().minusMinutes(5);
        traffic.send(Usages.cancel(Usages.monthly(customer, cycle)).sentAt(at));
        traffic.send(restatement);
        return at;
    }

    private Document usage(Cycle cycle) {
        Document usage = Usages.monthly(customer, cycle);
        return last ? Usages.asFinal(usage) : usage;
    }

    private boolean post(Document invoice, long cents) {
        boolean seen = traffic.send(invoice);
        current.balance += seen ? cents : 0;
        current.inLedger |= seen;
        return seen;
    }

    /** A purchase has a discount of 1%. A negative amount is an adjustment. */
    private void pay(Cycle cycle, long gross, LocalDate day) {
        long discount = purchased ? Long.signum(gross) * ((Math.abs(gross) + 50) / 100) : 0;
        long net = gross - discount;
        Remittances.Line line = Remittances.payment(customer, cycle, dollars(net));
        List<String> segments = new ArrayList<>(line.segments());
        segments.removeIf(segment -> segment.startsWith("DTM*809"));
        segments.set(
                0,
                "RMR*12*%s*%s*%s"
                                .formatted(customer.account(), gross < 0 ? "AJ" : purchased ? "PR" : "PO", dollars(net))
                        + (purchased ? "*" + dollars(gross) + "*" + dollars(-discount) : ""));
        if (traffic.remit(new Remittances.Line(customer, day, line.amount(), segments), day)) {
            current.balance -= gross;
            current.inLedger = true;
        }
    }

    /** A customer charge of 5.00, energy at 9.5 cents, and the state's tax, rounded half up. */
    private long cents(Cycle cycle) {
        long taxable = 500 + cycle.use() * 95L / 10;
        return taxable + (taxable * (customer.market() == Guide.NY ? 4 : 6) + 50) / 100;
    }

    private static String dollars(long cents) {
        return "%s%d.%02d".formatted(cents < 0 ? "-" : "", Math.abs(cents) / 100, Math.abs(cents) % 100);
    }
}
