package org.billwright.accounts.reconciliation;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Map;
import java.util.function.Function;
import org.billwright.facts.Money;
import org.billwright.ledger.accounts.PartnerTraffic;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/**
 * One month between a utility and a supplier. The closing balance is opening + billed - cancelled - remitted - discount -
 * assigned + adjusted, and is the sum of the accounts' balances at the month's end.
 *
 * @param supplier null for what names none
 */
public record MonthClose(
        String utility,
        @Nullable String supplier,
        YearMonth month,
        BigDecimal opening,
        BigDecimal billed,
        BigDecimal cancelled,
        BigDecimal remitted,
        BigDecimal discount,
        BigDecimal assigned,
        BigDecimal adjusted,
        BigDecimal closing) {

    /** @param movements the figures between the opening and the closing; one that is missing is zero */
    static MonthClose of(
            PartnerTraffic.Pair pair, YearMonth month, BigDecimal opening, Map<MonthFigure, BigDecimal> movements) {
        Function<MonthFigure, BigDecimal> figure = name -> Money.cents(movements.getOrDefault(name, BigDecimal.ZERO));
        BigDecimal closing = movements.keySet().stream()
                .map(name -> name.toward(figure.apply(name)))
                .reduce(opening, BigDecimal::add);
        return new MonthClose(
                pair.partition().utility(),
                pair.supplier(),
                month,
                Money.cents(opening),
                figure.apply(MonthFigure.BILLED),
                figure.apply(MonthFigure.CANCELLED),
                figure.apply(MonthFigure.REMITTED),
                figure.apply(MonthFigure.DISCOUNT),
                figure.apply(MonthFigure.ASSIGNED),
                figure.apply(MonthFigure.ADJUSTED),
                Money.cents(closing));
    }

    public BigDecimal figure(MonthFigure figure) {
        return switch (figure) {
            case OPENING -> opening;
            case BILLED -> billed;
            case CANCELLED -> cancelled;
            case REMITTED -> remitted;
            case DISCOUNT -> discount;
            case ASSIGNED -> assigned;
            case ADJUSTED -> adjusted;
            case CLOSING -> closing;
        };
    }
}
