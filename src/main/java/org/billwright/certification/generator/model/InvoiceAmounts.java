package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.jspecify.annotations.Nullable;

/** The money on an invoice: its charges and taxes, by the level at which they are stated. */
public record InvoiceAmounts(Period period, List<Section> sections, boolean last) {

    /** IT109. */
    public enum Level {
        ACCOUNT,
        METER,
        UNMET
    }

    /**
     * One IT1 loop.
     *
     * @param meter whose rate prices it; null where it holds no usage
     */
    public record Section(
            Level level,
            @Nullable Meter meter,
            List<Line> lines,
            @Nullable Tax tax) {}

    /** A charge, or at a negative price a credit. One that is not counted is only shown. */
    public record Line(String code, String text, BigDecimal price, BigDecimal quantity, String unit, boolean counted) {
        public static Line flat(String code, String text, BigDecimal amount) {
            return new Line(code, text, amount, BigDecimal.ONE, "EA", true);
        }

        public BigDecimal amount() {
            return Money.cents(price.multiply(quantity));
        }
    }

    public record Tax(BigDecimal base, BigDecimal rate, boolean counted) {
        public BigDecimal amount() {
            return Money.cents(base.multiply(rate));
        }
    }

    /** What the customer is asked to pay. */
    public BigDecimal total() {
        return sum(true);
    }

    /** What a budget customer's usage really cost. */
    public BigDecimal onlyShown() {
        return sum(false);
    }

    private BigDecimal sum(boolean counted) {
        return sections.stream()
                .flatMap(section -> Stream.concat(
                        section.lines().stream()
                                .filter(line -> line.counted() == counted)
                                .map(Line::amount),
                        Stream.ofNullable(section.tax())
                                .filter(tax -> tax.counted() == counted)
                                .map(Tax::amount)))
                .reduce(Money.cents(BigDecimal.ZERO), BigDecimal::add);
    }
}
