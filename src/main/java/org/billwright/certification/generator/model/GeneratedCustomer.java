package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;

/**
 * A fictitious customer, whose premises are whatever a scenario's frames call for and otherwise as plain as can be.
 *
 * @param serial digits that are this customer's alone
 * @param business otherwise a home
 */
public record GeneratedCustomer(
        String account,
        String serial,
        String name,
        String street,
        Commodity commodity,
        List<Meter> meters,
        boolean business,
        boolean demand,
        boolean timeOfUse,
        boolean interval,
        boolean budget) {

    private static final List<String> PLACES = List.of(
            "ALDER",
            "BIRCH",
            "CANAL",
            "DEPOT",
            "FERRY",
            "GRANITE",
            "HEMLOCK",
            "KILN",
            "LINDEN",
            "MILLPOND",
            "ORCHARD",
            "QUARRY",
            "RIDGE",
            "SPRUCE",
            "TANNERY",
            "TOWPATH",
            "WILLOW");
    private static final List<String> HOMES =
            List.of("COTTAGE", "HOUSE", "FARMHOUSE", "LODGE", "BUNGALOW", "TOWNHOUSE", "LOFT");
    private static final List<String> TRADES =
            List.of("BAKERY", "LAUNDRY", "HARDWARE", "DINER", "PRINT SHOP", "GROCERY", "DAIRY");

    /** Customers with different seeds have different names and use different amounts. */
    public static GeneratedCustomer of(
            FrameSequence sequence, Commodity commodity, String account, String serial, int seed) {
        boolean twoMeters = sequence.asks(
                Condition.SEVERAL_METERS, Condition.TWO_METER_CHARGES, Condition.TWO_RATES, Condition.COMPLEX_CHARGES);
        boolean unmetered = sequence.asks(
                Condition.UNMETERED_USAGE,
                Condition.UNMETERED_CHARGES,
                Condition.UNMETERED_USAGE_CHARGES,
                Condition.UNMETERED_TAXES);
        boolean demand = commodity == Commodity.ELECTRIC
                && sequence.asks(Condition.DEMAND, Condition.DEMAND_METER, Condition.DEMAND_CHARGES);
        boolean timeOfUse = sequence.asks(Condition.TIME_OF_USE, Condition.TIME_OF_USE_METER);
        boolean interval = sequence.has(Kind.INTERVAL_USAGE);
        boolean business = twoMeters || unmetered || demand || interval;
        boolean metered = !unmetered
                || twoMeters
                || demand
                || timeOfUse
                || interval
                || sequence.asks(
                        Condition.METERED_USAGE,
                        Condition.METERED_CHARGES,
                        Condition.METER_CHARGES,
                        Condition.METER_TAXES);

        boolean gas = commodity == Commodity.GAS;
        int monthly = (gas ? 60 + seed * 7 % 40 : 560 + seed * 37 % 380) * (business ? 9 : 1);
        BigDecimal price = new BigDecimal(gas ? "0.649" : "0.0925");
        List<Meter> meters = new ArrayList<>();
        if (metered) {
            meters.add(new Meter("M" + serial + "1", "SUP01", price, monthly));
        }
        if (twoMeters) {
            meters.add(
                    sequence.asks(Condition.TWO_RATES, Condition.COMPLEX_CHARGES)
                            ? new Meter(
                                    "M" + serial + "2", "SUP02", new BigDecimal(gas ? "0.712" : "0.1015"), monthly / 3)
                            : new Meter("M" + serial + "2", "SUP01", price, monthly / 3));
        }
        if (unmetered) {
            meters.add(new Meter(null, "SUP01", price, monthly / 20));
        }

        String place = PLACES.get(seed % PLACES.size());
        return new GeneratedCustomer(
                account,
                serial,
                place + " ROAD " + (business ? TRADES.get(seed % TRADES.size()) : HOMES.get(seed % HOMES.size())),
                (10 + seed * 13 % 890) + " " + place + " RD",
                commodity,
                meters,
                business,
                demand,
                timeOfUse,
                interval,
                sequence.asks(
                        Condition.BUDGET_CHARGES,
                        Condition.BUDGET_INSTALLMENT,
                        Condition.BUDGET_BALANCES,
                        Condition.BUDGET_SETTLEMENT));
    }

    /** The supplier's own number for the account. */
    public String supplierAccount() {
        return "S" + serial;
    }

    public String commodityCode() {
        return commodity == Commodity.GAS ? "GAS" : "EL";
    }

    /** Hundreds of cubic feet, or kilowatt-hours. */
    public String unit() {
        return commodity == Commodity.GAS ? "HH" : "KH";
    }

    public String rateClass(RehearsalLayout layout) {
        return layout.get(business ? RehearsalLayout.BUSINESS_CLASS : RehearsalLayout.RESIDENTIAL_CLASS);
    }
}
