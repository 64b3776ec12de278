package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.facts.BillOption;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;

/** The checks of an 810's own figures. */
final class InvoiceArithmeticCases extends Cases {
    InvoiceArithmeticCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        total();
        charges();
        contractRate();
        budgetBalances();
        budgetArithmetic();
    }

    private void total() {
        check("invoice-total");
        String cents = invoice.element("TDS", 1);
        String dollars = cents.substring(0, 3);
        Document credited = Invoices.plusCharge(customer, invoice, "ADJ002", "-20.00");
        when("the total is a cent off", metered, invoice.with("TDS", 1, dollars + "01"))
                .rejects("SUM")
                .at("TDS", "TDS01")
                .saying(dollars + ".01", dollars + ".00");
        when("the total is in dollars", metered, invoice.with("TDS", 1, dollars))
                .rejects("SUM");
        when("the total has the wrong sign", metered, invoice.with("TDS", 1, "-" + cents))
                .rejects("SUM");
        when("a tax that is only shown is counted", metered, invoice.with("TXI", 7, "O"))
                .rejects("SUM");
        when("a charge that is only shown is counted", metered, invoice.with("SAC", 1, "N"))
                .rejects("SUM");
        when("the total is right", metered, invoice).passes();
        when("a tax is only shown", metered, invoice.with("TXI", 7, "O").with("TDS", 1, "10000"))
                .passes();
        when("a credit lowers the total", metered, credited).passes();
        when("a credit makes the total negative", metered, Invoices.plusCharge(customer, invoice, "ADJ002", "-200.00"))
                .passes();
        when("a balance stands beside the total", metered, invoice.before("IT1", "BAL*M*YB*250.00"))
                .passes();
        when("a budget installment replaces the charges", metered, Invoices.budget(customer, JANUARY, "90.00"))
                .passes();
        if (!newYork) {
            String credit = credited.all("SAC").get(2);
            when("an allowance carries its own sign", metered, credited.with(credit, 1, "A"))
                    .passes();
        }
    }

    private void charges() {
        String energy = Invoices.energyCharge(customer);
        check("charge-arithmetic");
        when("rate times quantity is two cents off", metered, invoice.with(energy, 8, "0.09502"))
                .warns()
                .at(energy, "SAC05")
                .saying("95.00", "95.02");
        when("rate times quantity is a cent off", metered, invoice.with(energy, 8, "0.09501"))
                .passes();

        check("tax-arithmetic");
        String rate = invoice.element("TXI", 3);
        when("base times rate is two cents off", metered, invoice.with("TXI", 3, rate + "02"))
                .warns()
                .at("TXI", "TXI02")
                .saying(market.choose("4.02", "6.02"));
        when("base times rate is a cent off", metered, invoice.with("TXI", 3, rate + "01"))
                .passes();
        when("a tax states no base", metered, invoice.with("TXI", 8, "")).passes();

        check("billed-quantity");
        when("the quantity is not the usage's", metered, Invoices.original(customer, JANUARY.using(1100)))
                .warns()
                .at(energy, "SAC10")
                .saying("1100", "1000");
        when("the quantity is the usage's", metered, invoice).passes();
        Document blocks =
                invoice.with(energy, energy + "*5700***0.095*KH*600", "SLN*3**A", energy + "*3800***0.095*KH*400");
        when("two blocks add up to the usage", metered, blocks).passes();
        when(
                        "each register has its charge",
                        enrolled.then(Usages.timeOfUse(customer, JANUARY)),
                        invoice.with(
                                energy, energy + "*2850***0.095*KH*300", "SLN*3**A", energy + "*6650***0.095*KH*700"))
                .passes();
        when(
                        "two charges each bill the whole usage",
                        metered,
                        invoice.with(
                                energy, energy + "*8000***0.08*KH*1000", "SLN*3**A", energy + "*1500***0.015*KH*1000"))
                .passes();
    }

    private void contractRate() {
        check("contract-rate");
        Customer rateReady = customer.rateReady();
        Document calculated = Invoices.original(rateReady, JANUARY);
        when("the rate is not the supplier's price", priced("0.089", "2026-01-01", ""), calculated)
                .warns()
                .at(Invoices.energyCharge(rateReady), "SAC08")
                .saying("0.095", "0.089");
        when("only the enrollment has the rate code", priced("0.089", "2026-01-01", ""), calculated.without("REF*RB"))
                .warns();
        when("the price had run out", priced("0.089", "2025-01-01", "2025-12-31"), calculated)
                .isNotChecked();
        when("the rate is the supplier's price", priced("0.0950", "2026-01-01", ""), calculated)
                .passes();
        when(
                        "another price held before the period",
                        priced("0.089", "2025-01-01", "2025-12-31").row("rates", price("0.095", "2026-01-01", "")),
                        calculated)
                .passes();
    }

    private Situation priced(String price, String from, String to) {
        return metered(customer.rateReady()).row("rates", price(price, from, to));
    }

    private String[] price(String price, String from, String to) {
        return new String[] {
            "supplier=" + customer.supplier().duns(),
            "rate_code=FIXED12",
            "unit=KH",
            "price=" + price,
            "from=" + from,
            "until=" + to
        };
    }

    private void budgetBalances() {
        Document budget = Invoices.budget(customer, JANUARY, "90.00");
        check("budget-balances");
        if (!newYork) {
            when("Pennsylvania asks for none", onBudget(true), budget).passes();
            return;
        }
        for (String balance : new String[] {"BAL*Y*46", "BAL*Y*0S", "BAL*Y*0R", "BAL*M*41"}) {
            when("a residential budget bill lacks " + balance, onBudget(true), budget.without(balance))
                    .rejects("API")
                    .saying(balance);
        }
        when("it has all four", onBudget(true), budget).passes();
        when("the customer is a business", onBudget(false), budget.without("BAL"))
                .passes();
        when("nobody has said whether the customer is residential", onBudget(null), budget.without("BAL"))
                .isNotChecked();
    }

    private void budgetArithmetic() {
        String actual = Invoices.total(customer, JANUARY).toPlainString();
        String installment = market.choose("90.00", "92.00");
        Document plain = Invoices.budget(customer, JANUARY, installment);
        Document budget = newYork
                ? plain
                : plain.before(
                        "IT1", "BAL*Y*46*14.00", "BAL*Y*0S*" + actual, "BAL*Y*0R*" + installment, "BAL*M*41*14.00");
        check("budget-arithmetic");
        when("the cumulative difference is wrong", metered, budget.with("BAL*Y*46", 3, "15.00"))
                .warns()
                .at("BAL*Y*46", "BAL03")
                .saying("15.00", "14.00");
        when("the month's difference is wrong", metered, budget.with("BAL*M*41", 3, "15.00"))
                .warns()
                .at("BAL*M*41", "BAL03")
                .saying("15.00", "14.00");
        when("the differences are right", metered, budget).passes();
        when(
                        "the differences have the other sign",
                        metered,
                        budget.with("BAL*Y*46", 3, "-14.00").with("BAL*M*41", 3, "-14.00"))
                .passes();
    }

    private Situation onBudget(Boolean residential) {
        Terms terms = Terms.of(BillOption.BILL_READY, true, residential);
        RosterAccount account = new RosterAccount(
                customer.account(), customer.commodity(), customer.supplier().duns(), terms, null, null);
        return NOTHING.roster(customer.utility(), false, account).then(usage);
    }
}
