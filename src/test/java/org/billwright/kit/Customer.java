package org.billwright.kit;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;

/** One account's service for one commodity. It starts as electric and bill ready. */
public record Customer(
        Guide market,
        Party utility,
        Party supplier,
        String account,
        String name,
        Commodity commodity,
        BillOption option) {

    /** At example-ny, which purchases receivables. */
    public static Customer newYork() {
        return of(Guide.NY, Party.EXAMPLE_NY, "0012345678");
    }

    /** At example-pa, which pays as it gets paid. */
    public static Customer pennsylvania() {
        return of(Guide.PA, Party.EXAMPLE_PA, "0087654321");
    }

    public static Customer in(Guide guide) {
        return guide.choose(newYork(), pennsylvania());
    }

    private static Customer of(Guide guide, Party utility, String account) {
        return new Customer(
                guide,
                utility,
                Party.SUPPLIER,
                account,
                "ALDER STREET BAKERY",
                Commodity.ELECTRIC,
                BillOption.BILL_READY);
    }

    public Customer at(Party other) {
        return new Customer(market, other, supplier, account, name, commodity, option);
    }

    public Customer servedBy(Party other) {
        return new Customer(market, utility, other, account, name, commodity, option);
    }

    public Customer numbered(String other) {
        return new Customer(market, utility, supplier, other, name, commodity, option);
    }

    public Customer named(String other) {
        return new Customer(market, utility, supplier, account, other, commodity, option);
    }

    public Customer billed(BillOption other) {
        return new Customer(market, utility, supplier, account, name, commodity, other);
    }

    public Customer rateReady() {
        return billed(BillOption.RATE_READY);
    }

    /** In Pennsylvania only example-pa-gas offers gas, and not bill ready, so the customer moves there. */
    public Customer gas() {
        Customer gas = new Customer(market, utility, supplier, account, name, Commodity.GAS, option);
        return utility.equals(Party.EXAMPLE_PA) ? gas.at(Party.EXAMPLE_PA_GAS).rateReady() : gas;
    }

    public String meter() {
        return "M" + tag();
    }

    /** Gas is a tenth of the cycle's use at ten times the price, so both commodities cost the same. */
    public BigDecimal quantity(Cycle cycle) {
        return BigDecimal.valueOf(cycle.use()).movePointLeft(electric() ? 0 : 1);
    }

    public BigDecimal price() {
        return new BigDecimal(electric() ? "0.095" : "0.95");
    }

    boolean electric() {
        return commodity == Commodity.ELECTRIC;
    }

    String unit() {
        return electric() ? "KH" : "HH";
    }

    String commodityCode() {
        return electric() ? "EL" : "GAS";
    }

    /** Keeps the ids of two accounts, or of one account's two commodities, apart. */
    String tag() {
        return commodityCode().charAt(0) + account.substring(Math.max(0, account.length() - 10));
    }

    List<String> parties() {
        return market.choose(
                List.of(supplier.n1("SJ"), utility.n1("8S")), List.of(utility.n1("8S"), supplier.n1("SJ")));
    }

    List<String> accountReferences() {
        return List.of("REF*11*S" + tag(), "REF*12*" + account);
    }

    List<String> billOptionReferences() {
        return switch (option) {
            case DUAL -> List.of("REF*BLT*DUAL", "REF*PC*DUAL");
            case RATE_READY -> List.of("REF*BLT*LDC", "REF*PC*LDC");
            case BILL_READY -> List.of("REF*BLT*LDC", "REF*PC*DUAL");
            case SUPPLIER_CONSOLIDATED -> List.of("REF*BLT*ESP", "REF*PC*DUAL");
        };
    }
}
