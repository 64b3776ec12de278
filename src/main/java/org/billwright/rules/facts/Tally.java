package org.billwright.rules.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.billwright.facts.Consumption;
import org.billwright.facts.MeterRole;
import org.billwright.facts.Place;
import org.billwright.facts.UsageLevel;

/**
 * The sums of all the loops of one level in one unit, or the figures of one of them.
 *
 * @param parts how many figures were added, each of which was rounded on its own
 * @param billable the net, less what is marked as not to be billed
 * @param withLosses the net, with each part's transformer losses
 */
public record Tally(
        UsageLevel level,
        String uom,
        int parts,
        BigDecimal net,
        BigDecimal delivered,
        BigDecimal billable,
        BigDecimal withLosses,
        boolean incomplete,
        Place place) {
    /** Each part counts as its role says. The tally has the place of the first. */
    public static Tally of(Consumption first, List<Consumption> all) {
        List<Consumption> parts =
                all.stream().filter(part -> part.role() != MeterRole.IGNORED).toList();
        return add(first, parts, (part, quantity) -> part.role().count(quantity));
    }

    /** One meter by itself, whatever its role in the account. */
    public static Tally alone(Consumption only) {
        return add(only, List.of(only), (part, quantity) -> quantity);
    }

    private static Tally add(
            Consumption first, List<Consumption> parts, BiFunction<Consumption, BigDecimal, BigDecimal> count) {
        Function<Function<Consumption, BigDecimal>, BigDecimal> sum = figure -> parts.stream()
                .map(part -> count.apply(part, figure.apply(part)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Tally(
                first.level(),
                first.uom(),
                parts.size(),
                sum.apply(Consumption::net),
                sum.apply(Consumption::delivered),
                sum.apply(part -> part.net().subtract(part.nonBillable())),
                sum.apply(part -> part.net().multiply(part.lossFactor())),
                parts.stream().anyMatch(Consumption::incomplete),
                first.place());
    }
}
