package org.billwright.facts.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.Consumption;
import org.billwright.facts.Figure;
import org.billwright.facts.Units;
import org.billwright.facts.UsageLevel;

/** The figures of an 867 that each stand for the whole account's energy, as against one meter's or one register's. */
final class AccountTotals {
    private AccountTotals() {}

    /** In each unit the billed figure comes first, and then the measured ones. */
    static List<Figure> of(List<Consumption> consumption, BigDecimal share) {
        Set<Figure> totals = new LinkedHashSet<>();
        for (String unit : consumption.stream()
                .map(Consumption::uom)
                .filter(Units::isEnergy)
                .distinct()
                .toList()) {
            for (BigDecimal total : inOneUnit(
                    consumption.stream().filter(used -> used.uom().equals(unit)).toList())) {
                totals.add(new Figure(unit, total));
                totals.add(new Figure(unit, total.multiply(share)));
            }
        }
        return List.copyOf(totals);
    }

    /** A summary may or may not include unmetered service, and intervals count only where nothing totals them. */
    private static List<BigDecimal> inOneUnit(List<Consumption> consumption) {
        List<BigDecimal> metered = sums(consumption, UsageLevel.SUMMARY);
        metered.addAll(sums(consumption, UsageLevel.METER));
        if (metered.isEmpty()) {
            metered.addAll(sums(consumption, UsageLevel.INTERVALS));
        }
        List<BigDecimal> totals = sums(consumption, UsageLevel.BILLED);
        totals.addAll(metered);
        for (BigDecimal unmetered : sums(consumption, UsageLevel.UNMETERED)) {
            (metered.isEmpty() ? List.of(BigDecimal.ZERO) : metered).forEach(sum -> totals.add(sum.add(unmetered)));
        }
        return totals;
    }

    /** Without what is marked as not to be billed, and with it. Empty if the level states nothing. */
    private static List<BigDecimal> sums(List<Consumption> consumption, UsageLevel level) {
        List<Consumption> parts =
                consumption.stream().filter(used -> used.level() == level).toList();
        if (parts.isEmpty()) {
            return new ArrayList<>();
        }
        BigDecimal net = parts.stream().map(Consumption::contribution).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new ArrayList<>(
                List.of(parts.stream().map(Consumption::nonBillable).reduce(net, BigDecimal::subtract), net));
    }
}
