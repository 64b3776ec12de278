package org.billwright.certification.generator.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.jspecify.annotations.Nullable;

/** The money on an invoice: its charges and taxes, by the level at which they are stated. */
public record InvoiceAmounts(Period period, List<InvoiceLoop> loops, boolean finalBill) {

    /** IT109. */
    public enum Level {
        ACCOUNT,
        METER,
        UNMET
    }

    /** One IT1 loop, priced at the rate of its meter, which is null where it holds no usage. */
    public record InvoiceLoop(
            Level level,
            @Nullable Meter meter,
            List<ChargeLine> lines,
            @Nullable TaxLine tax) {}

    /** A charge, or at a negative price a credit. One that is not counted is only shown. */
    public record ChargeLine(
            String code, String text, BigDecimal price, BigDecimal quantity, String unit, boolean counted) {
        public static ChargeLine flat(String code, String text, BigDecimal amount) {
            return new ChargeLine(code, text, amount, BigDecimal.ONE, "EA", true);
        }

        public BigDecimal amount() {
            return Money.cents(price.multiply(quantity));
        }
    }

    public record TaxLine(BigDecimal base, BigDecimal rate, boolean counted) {
        public BigDecimal amount() {
            return Money.cents(base.multiply(rate));
        }
    }

    /** What the customer is asked to pay. */
    public BigDecimal total() {
        return sum(true);
    }

    /** What a budget customer's usage really cost. */
    public BigDecimal informational() {
        return sum(false);
    }

    private BigDecimal sum(boolean counted) {
        return loops.stream()
                .flatMap(loop -> Stream.concat(
                        loop.lines().stream()
                                .filter(line -> line.counted() == counted)
                                .map(ChargeLine::amount),
                        Stream.ofNullable(loop.tax())
                                .filter(tax -> tax.counted() == counted)
                                .map(TaxLine::amount)))
                .reduce(Money.cents(BigDecimal.ZERO), BigDecimal::add);
    }
}
