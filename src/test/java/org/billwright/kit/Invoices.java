package org.billwright.kit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.billwright.facts.BillOption;

/**
 * 810s, sent by whichever party the customer's bill option says. An ordinary month has a customer charge of 5.00,
 * energy for 95.00 and sales tax, which makes 104.00 in New York and 106.00 in Pennsylvania.
 */
public final class Invoices {
    private static final BigDecimal CUSTOMER_CHARGE = new BigDecimal("5.00");

    private Invoices() {}

    /** BIG02. */
    public static String id(Customer customer, Cycle cycle) {
        return "B" + cycle.tag() + customer.tag();
    }

    public static BigDecimal total(Customer customer, Cycle cycle) {
        return taxable(customer, cycle).add(tax(customer, cycle));
    }

    public static Document original(Customer customer, Cycle cycle) {
        Guide guide = customer.market();
        boolean billReady = customer.option() == BillOption.BILL_READY;
        boolean rateReady = customer.option() == BillOption.RATE_READY;
        return new SegmentsBuilder()
                .add("BIG*?*?***?**ME*00", cycle.invoiceDay(), id(customer, cycle), Usages.id(customer, cycle))
                .addAll(customer.accountReferences())
                .addIf(rateReady && guide == Guide.PA, "REF*BF*07")
                .addAll(customer.billOptionReferences())
                .addAll(customer.parties())
                .add("N1*8R*?", customer.name())
                .addIf(rateReady, "ITD******?", cycle.invoiceDay().plusDays(20))
                .add(
                        "IT1*1*****SV*?*C3*ACCOUNT",
                        guide.choose(
                                customer.commodityCode(), customer.commodity().name()))
                .add(
                        "TXI*?*?*?****A*?",
                        guide.choose("LS", "ST"),
                        tax(customer, cycle),
                        taxRate(customer),
                        taxable(customer, cycle))
                .addIf(rateReady, "REF*RB*FIXED12")
                .period(cycle)
                .add("SLN*1**A")
                .add(charge(customer, "BAS001", CUSTOMER_CHARGE) + "***5*MO*1"
                        + (billReady ? "***1**CUSTOMER CHARGE" : ""))
                .add("SLN*2**A")
                .add(
                        charge(customer, energyCode(customer), energy(customer, cycle)) + "***?*?*?"
                                + (billReady ? "***2**ENERGY SUPPLY" : ""),
                        customer.price(),
                        customer.unit(),
                        customer.quantity(cycle))
                .add("TDS*?", cents(total(customer, cycle)))
                .add("CTT*1")
                .send(
                        "810",
                        billReady ? customer.supplier() : customer.utility(),
                        billReady ? customer.utility() : customer.supplier(),
                        cycle.invoiceDay());
    }

    /**
     * A budget bill: only the installment counts, and the actual charges are shown beside it. In New York it has the
     * four budget balances, which run on from what {@code earlier} cycles of the plan came to.
     */
    public static Document budget(Customer customer, Cycle cycle, String installment, Cycle... earlier) {
        BigDecimal monthly = new BigDecimal(installment);
        Document invoice = original(customer, cycle)
                .replacing("SAC*C*", "SAC*N*")
                .with("TXI", 7, "O")
                .with("TDS", "TDS*0");
        invoice = plusCharge(customer, invoice, "BUD001", installment);
        if (customer.market() == Guide.PA) {
            return invoice;
        }
        BigDecimal actual = List.of(earlier).stream()
                .map(past -> total(customer, past))
                .reduce(total(customer, cycle), BigDecimal::add);
        BigDecimal billed = monthly.multiply(BigDecimal.valueOf(earlier.length + 1L));
        return invoice.before(
                "IT1",
                "BAL*Y*46*" + actual.subtract(billed),
                "BAL*Y*0S*" + actual,
                "BAL*Y*0R*" + billed,
                "BAL*M*41*" + total(customer, cycle).subtract(monthly));
    }

    /** Adds a counted, untaxed charge, or with a minus a credit, and keeps the total right. */
    public static Document plusCharge(Customer customer, Document invoice, String code, String dollars) {
        BigDecimal amount = new BigDecimal(dollars);
        return invoice.before(
                        "TDS",
                        "SLN*" + (invoice.all("SLN").size() + 1) + "**A",
                        charge(customer, code, amount) + "***" + dollars + "*EA*1")
                .with("TDS", "TDS*" + (Long.parseLong(invoice.element("TDS", 1)) + cents(amount)));
    }

    /** An invoice of its own that cites the cycle's usage, and has only this untaxed charge. */
    public static Document alone(Customer customer, Cycle cycle, String code, String dollars) {
        return plusCharge(
                customer,
                original(customer, cycle)
                        .withId(code + cycle.tag())
                        .without("TXI", "SLN", "SAC")
                        .with("TDS", "TDS*0"),
                code,
                dollars);
    }

    /** BIG08 01, with the original's signs, an hour after its usage is cancelled. */
    public static Document cancel(Document original) {
        return withdraw(original, "01", "X");
    }

    /** BIG08 17: the supplier takes back its charges while the usage stands. */
    public static Document reversal(Document original) {
        return withdraw(original, "17", "V");
    }

    /** BIG08 18, an hour after the reversal. */
    public static Document reissue(Document original) {
        return original.with("BIG", 8, "18")
                .withId("N" + original.id())
                .sentAt(original.sentAt().plusHours(2));
    }

    /** The energy charge's leading elements, to name it in an edit. */
    public static String energyCharge(Customer customer) {
        String charge = charge(customer, energyCode(customer), BigDecimal.ZERO);
        return charge.substring(0, charge.lastIndexOf('*'));
    }

    private static Document withdraw(Document original, String purpose, String prefix) {
        LocalDate day = Cycle.weekdaysAfter(original.sentAt().toLocalDate(), 2);
        return original.with("BIG", 8, purpose)
                .withId(prefix + original.id())
                .before("REF", "REF*OI*" + original.id())
                .sentAt(
                        purpose.equals("01")
                                ? day.atTime(10, 0)
                                : original.sentAt().plusHours(1));
    }

    private static String charge(Customer customer, String code, BigDecimal amount) {
        String service = customer.market().choose("", customer.option() == BillOption.RATE_READY ? "F950" : "D140");
        return "SAC*C*%s*%s*%s*%d".formatted(service, customer.electric() ? "EU" : "GU", code, cents(amount));
    }

    private static String energyCode(Customer customer) {
        return customer.market().choose("ENC001", "GEN004");
    }

    private static BigDecimal energy(Customer customer, Cycle cycle) {
        return customer.price().multiply(customer.quantity(cycle)).setScale(2, RoundingMode.HALF_UP);
    }

    private static BigDecimal taxable(Customer customer, Cycle cycle) {
        return CUSTOMER_CHARGE.add(energy(customer, cycle));
    }

    private static BigDecimal taxRate(Customer customer) {
        return new BigDecimal(customer.market().choose("0.04", "0.06"));
    }

    private static BigDecimal tax(Customer customer, Cycle cycle) {
        return taxable(customer, cycle).multiply(taxRate(customer)).setScale(2, RoundingMode.HALF_UP);
    }

    private static long cents(BigDecimal dollars) {
        return dollars.movePointRight(2).longValueExact();
    }
}
