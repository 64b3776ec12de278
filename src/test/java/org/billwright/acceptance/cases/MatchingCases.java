package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;

/** An invoice against the whole of its usage, against other invoices for that, and against other suppliers. */
final class MatchingCases extends Cases {

    MatchingCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        doubleBilling();
        quantity();
        suppliers();
    }

    private void doubleBilling() {
        Document second = invoice.withId("SECOND");
        check("double-billing");
        when("the same charges come under another number", billed, second)
                .holds("A13")
                .saying(invoice.id());
        when(
                        "other charges come for the same energy",
                        billed,
                        charging("ENC001*9000***.09*KH*1000").replacing("ENC001", energyCode()))
                .warns();
        when("a late fee cites the usage", billed, charging("LPC001*156***1.56*EA*1"))
                .passes();
        when(
                        "transmission comes on an invoice of its own",
                        billed,
                        charging(transmissionCode() + "*2000***.02*KH*1000"))
                .passes();
        when(
                        "the first was taken back",
                        billed.then(market.choose(Invoices.cancel(invoice), Invoices.reversal(invoice))),
                        second.sentAt(invoice.sentAt().plusHours(2)))
                .passes();
        when("the second credits the first", billed, Invoices.plusCharge(customer, second, "ADJ002", "-100.00"))
                .passes();
        when(
                        "it is the next month's",
                        billed.then(Usages.monthly(customer, FEBRUARY)),
                        Invoices.original(customer, FEBRUARY))
                .passes();

        Customer rateReady = customer.rateReady();
        check("reissue-order");
        when(
                        "a rate-ready late fee cites the last usage",
                        billed(rateReady),
                        charging(Invoices.original(rateReady, JANUARY), "LPC001*156***1.56*EA*1"))
                .passes();
    }

    private void quantity() {
        Situation twoMeters = enrolled.then(Usages.twoMeters(customer, JANUARY, "A"));
        Situation exported = enrolled.then(Usages.netMetered(customer, JANUARY));
        check("billed-quantity");
        when("one of two meters is billed", twoMeters, charging("ENC001*9000***.1*KH*900"))
                .warns()
                .saying("900 kWh", "1,000 kWh");
        when(
                        "one is, beside a surcharge on both",
                        twoMeters,
                        charging("ENC001*9000***.1*KH*900", "MSC001*100***.001*KH*1000"))
                .warns();
        when("each meter has a charge", twoMeters, charging("ENC001*9000***.1*KH*900", "ENC001*1000***.1*KH*100"))
                .passes();
        when(
                        "supply and transmission each apply to all of it",
                        twoMeters,
                        charging(energyCode() + "*10000***.1*KH*1000", transmissionCode() + "*2000***.02*KH*1000"))
                .passes();
        when(
                        "so do two prices under one code",
                        twoMeters,
                        charging("ENC001*10000***.1*KH*1000", "ENC001*2000***.02*KH*1000"))
                .passes();
        when(
                        "the very same line comes twice",
                        twoMeters,
                        charging("ENC001*10000***.1*KH*1000", "ENC001*10000***.1*KH*1000"))
                .warns();
        when(
                        "the energy delivered is billed, and the export is not credited",
                        exported,
                        charging("ENC001*14000***.1*KH*1400"))
                .warns();
        when("the export is credited", exported, charging("ENC001*14000***.1*KH*1400", "CRE001*-4000***.1*KH*400"))
                .passes();
    }

    private void suppliers() {
        Customer next = customer.servedBy(Party.OTHER_SUPPLIER);
        Situation switched = enrolled.then(Enrollments.enrolled(next, FEBRUARY.start()));
        Situation billing = switched.then(Usages.monthly(next, FEBRUARY));
        RosterAccount undated =
                new RosterAccount(customer.account(), null, next.supplier().duns(), Terms.UNKNOWN, null, null);
        RosterAccount anyCommodity =
                new RosterAccount(customer.account(), null, customer.supplier().duns(), Terms.UNKNOWN, null, null);
        Document drop = Enrollments.dropByUtility(customer, JANUARY.end());
        Document dropUnmetered = drop.with("REF*12", 3, "U");
        Customer moved = customer.numbered("0055500001");
        Document move = Enrollments.request(moved, FEBRUARY.start())
                .with("ASI", 1, "27")
                .after("REF*12", "REF*45*" + customer.account())
                .after("REF*PC", "DTM*150*20260131")
                .between(customer.utility(), customer.supplier());

        check("supplier-of-record");
        when("the next supplier is enrolled and billing, with no drop seen", billing, Usages.monthly(customer, MARCH))
                .warns()
                .saying("2026-02-01");
        when("the next supplier has never billed", switched, Usages.monthly(customer, MARCH))
                .passes();
        when("it is the old supplier's last month", billing, usage).passes();
        when("it is the new supplier's month", billing.then(usage), Usages.monthly(next, MARCH))
                .passes();
        when(
                        "the next supplier starts a day before the period ends",
                        Situation.NOTHING.then(
                                Enrollments.enrolled(next, JANUARY.end().minusDays(1))),
                        usage)
                .isNotChecked();
        when(
                        "a roster with no dates lists another supplier",
                        Situation.NOTHING.roster(customer.utility(), false, undated),
                        usage)
                .isNotChecked();
        when(
                        "gas is dropped where the roster gives no commodity",
                        Situation.NOTHING
                                .roster(customer.utility(), false, anyCommodity)
                                .then(drop.with("LIN", 3, "GAS")),
                        Usages.monthly(customer, MARCH))
                .passes();
        when(
                        "this commodity is",
                        Situation.NOTHING
                                .roster(customer.utility(), false, anyCommodity)
                                .then(drop),
                        Usages.monthly(customer, MARCH))
                .rejects("A84");
        when(
                        "unmetered service is dropped, and metered goes on",
                        enrolled.then(dropUnmetered),
                        Usages.monthly(customer, MARCH))
                .passes();
        when("unmetered usage follows that drop", enrolled.then(dropUnmetered), Usages.unmetered(customer, MARCH))
                .rejects("A84");
        when(
                        "the customer has moved, and the old premises are dropped after that",
                        enrolled.then(move, drop.sentAt(move.sentAt().plusDays(1))),
                        Usages.monthly(moved, MARCH))
                .passes();
        when("usage for the old premises follows the move", enrolled.then(drop, move), Usages.monthly(customer, MARCH))
                .rejects("A84");
    }

    private String energyCode() {
        return market.choose("ENC001", "GEN004");
    }

    private Document charging(String... charges) {
        return charging(invoice, charges);
    }

    /** Another invoice for the same usage, with no tax. Each charge is written from SAC04 on. */
    private static Document charging(Document like, String... charges) {
        Document other = like.withId("OTHER").without("TXI", "SLN", "SAC");
        long total = 0;
        for (int i = 0; i < charges.length; i++) {
            other = other.before("TDS", "SLN*" + (i + 1) + "**A", "SAC*C**EU*" + charges[i]);
            total += Long.parseLong(charges[i].split("\\*", -1)[1]);
        }
        return other.with("TDS", "TDS*" + total);
    }

    private String transmissionCode() {
        return market.choose("MSC001", "TRN001");
    }
}
