package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** Usage that is hard to believe, and a discount that is. */
final class PlausibilityCases extends Cases {

    PlausibilityCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        spikes();
        reads();
        check("future-period");
        when("the period ends the day after the usage is sent", enrolled, usage.sentAt("2026-01-30T23:00"))
                .warns()
                .saying("2026-01-31", "2026-01-30");
        when("the period ends on that day", enrolled, usage.sentAt("2026-01-31T00:30"))
                .passes();
        when(
                        "it is an estimate",
                        enrolled,
                        usage.with(newYork ? "QTY" : "QTY*QD", 1, "KA").sentAt("2026-01-30T09:00"))
                .passes();
        discounts();
    }

    private void spikes() {
        check("usage-spike");
        when("a month is ten times the last", metered, Usages.monthly(customer, FEBRUARY.using(10_000)))
                .warns()
                .saying("10,000 kWh", "33.33");
        when("it is five times", metered, Usages.monthly(customer, FEBRUARY.using(5000)))
                .passes();
        when(
                        "the account has had such a month before",
                        enrolled.then(
                                Usages.monthly(customer, JANUARY.using(9000)), Usages.monthly(customer, FEBRUARY)),
                        Usages.monthly(customer, MARCH.using(10_000)))
                .passes();
        when(
                        "the only earlier month was vacant",
                        enrolled.then(Usages.monthly(customer, JANUARY.using(3))),
                        Usages.monthly(customer, FEBRUARY.using(50_000)))
                .passes();
        when(
                        "the only earlier period was a few days",
                        enrolled.then(Usages.monthly(
                                customer, Cycle.of("2026-01-28", "2026-01-31").using(40))),
                        Usages.monthly(customer, FEBRUARY.using(50_000)))
                .passes();
        when(
                        "a small account's use grows twentyfold",
                        enrolled.then(Usages.monthly(customer, JANUARY.using(100))),
                        Usages.monthly(customer, FEBRUARY.using(2000)))
                .passes();
        when(
                        "staff allow less",
                        metered.row("tolerances", "tolerance=spike", "market=" + market, "amount=0", "percent=100"),
                        Usages.monthly(customer, FEBRUARY.using(2000)))
                .warns();
    }

    private void reads() {
        check("meter-reads");
        when("the multiplier is left out of the quantity", enrolled, read("5000*6000", "MEA**MU*40"))
                .warns()
                .saying("5000", "6000", "40000");
        when("the reads are 100 further apart", enrolled, read("5000*6100"))
                .warns()
                .saying("1100");
        when("the multiplier gives the quantity", enrolled, read("5000*5025", "MEA**MU*40"))
                .passes();
        when("the dials have rolled over", enrolled, read("99600*600")).passes();
        when("a multiplier that is not stated would give it", enrolled, read("5000*5025"))
                .passes();
        when("losses are added", enrolled, read("5000*5800", "MEA**MU*1", "MEA**CO*1.25"))
                .passes();
        when("the meter has run backwards", enrolled, read("6000*5000", "MEA**MU*1"))
                .passes();
    }

    private void discounts() {
        check("discount-rate");
        Situation bought = billed.set("payment_method=purchase-receivables");
        Situation secondMonth = bought.then(
                purchase(JANUARY, "1.00"), Usages.monthly(customer, FEBRUARY), Invoices.original(customer, FEBRUARY));
        when("it is not the utility's", bought.set("discount_percent=1.5"), purchase(JANUARY, "2.00"))
                .warns()
                .at("RMR", "RMR06")
                .saying("2.00%", "1.5%", "1.50");
        when("it is the utility's", bought.set("discount_percent=1.5"), purchase(JANUARY, "1.50"))
                .passes();
        when("it is the utility's new one", secondMonth.set("discount_percent=5"), purchase(FEBRUARY, "5.00"))
                .passes();
        when("it is ten times the account's last", secondMonth, purchase(FEBRUARY, "10.00"))
                .warns()
                .saying("10.00%", "1.00%");
        when("it has risen by half a point", secondMonth, purchase(FEBRUARY, "1.50"))
                .passes();
        when("it is the account's first", bought, purchase(JANUARY, "10.00")).passes();
    }

    /** January's 1,000 kWh, with these two dial readings. */
    private Document read(String readings, String... factors) {
        List<String> body = new ArrayList<>(usage.body());
        body.set(body.size() - 1, "MEA*AA*PRQ*1000*KH*" + readings + "*51");
        return new Document(usage.set(), usage.from(), usage.to(), usage.sentAt(), body).plus(factors);
    }

    /** Of 100.00 of the cycle's invoice. */
    private Document purchase(Cycle cycle, String discount) {
        BigDecimal net = new BigDecimal("100.00").subtract(new BigDecimal(discount));
        return Remittances.of(Remittances.purchase(customer, cycle))
                .with("BPR", 2, net.toString())
                .with("RMR", "RMR*12*%s*PR*%s*100.00*-%s".formatted(customer.account(), net, discount));
    }
}
