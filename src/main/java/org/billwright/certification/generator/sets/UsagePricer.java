package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.InvoiceAmounts;
import org.billwright.certification.generator.model.InvoiceAmounts.ChargeLine;
import org.billwright.certification.generator.model.InvoiceAmounts.InvoiceLoop;
import org.billwright.certification.generator.model.InvoiceAmounts.Level;
import org.billwright.certification.generator.model.Meter;
import org.billwright.certification.generator.model.MeterReading;
import org.billwright.facts.Commodity;
import org.billwright.facts.Money;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;

/** Prices usage: one charge for energy at the account level, and beyond that only what the frame asks for. */
final class UsagePricer {
    static final BigDecimal ARREARS = new BigDecimal("142.00");

    private static final BigDecimal CUSTOMER_CHARGE = new BigDecimal("4.95");
    private static final BigDecimal DEMAND_PRICE = new BigDecimal("4.25");
    private static final BigDecimal LATE_FEE = Money.cents(ARREARS.multiply(new BigDecimal("0.015")));
    private static final BigDecimal LOYALTY_CREDIT = new BigDecimal("-10.00");
    private static final BigDecimal BUDGET_SHORTFALL = new BigDecimal("37.42");
    private static final BigDecimal LEFT_IN_CREDIT = new BigDecimal("42.50");
    private static final BigDecimal SECOND_BLOCK = new BigDecimal("0.9");
    private static final BigDecimal MISTYPED_PRICE = new BigDecimal("0.01");

    /** Less than the smallest customer uses in any month. */
    private static final long FIRST_BLOCK_OF_GAS = 10;

    private static final long FIRST_BLOCK_OF_POWER = 250;

    private final FrameContext frame;
    private final GeneratedTransaction.Metered metered;

    /** A budget customer pays the installment, and the actual charges are only shown. */
    private final boolean onBudget;

    private UsagePricer(FrameContext frame, GeneratedTransaction.Metered metered) {
        this.frame = frame;
        this.metered = metered;
        this.onBudget = frame.asks(Condition.BUDGET_CHARGES, Condition.BUDGET_INSTALLMENT, Condition.BUDGET_BALANCES);
    }

    static InvoiceAmounts of(FrameContext frame, GeneratedTransaction.Metered metered) {
        return new UsagePricer(frame, metered).bill();
    }

    private InvoiceAmounts bill() {
        List<InvoiceLoop> services = new ArrayList<>();
        List<ChargeLine> account = new ArrayList<>();
        if (frame.asks(Condition.SEVERAL_CHARGES, Condition.ACCOUNT_CHARGES)) {
            account.add(new ChargeLine("BAS001", "CUSTOMER CHARGE", CUSTOMER_CHARGE, BigDecimal.ONE, "MO", !onBudget));
        }
        Meter ofAccount = null;
        if (byMeter()) {
            metered.meters().forEach(reading -> services.add(service(Level.METER, reading, Condition.METER_TAXES)));
        } else if (!metered.meters().isEmpty()) {
            ofAccount = metered.meters().get(0).meter();
            account.addAll(usage(metered.meters()));
        }
        metered.unmetered().forEach(reading -> services.add(service(Level.UNMET, reading, Condition.UNMETERED_TAXES)));

        // The account's tax is on whatever has not been taxed at its own level.
        List<ChargeLine> untaxed = Stream.concat(
                        account.stream(),
                        services.stream().filter(loop -> loop.tax() == null).flatMap(loop -> loop.lines().stream()))
                .toList();
        InvoiceAmounts.TaxLine tax = accountTaxed() && !untaxed.isEmpty() ? tax(untaxed) : null;
        account.addAll(adjustments());
        if (leavesACredit()) {
            BigDecimal owed = Generator810.owed(frame)
                    .add(assemble(new InvoiceLoop(Level.ACCOUNT, ofAccount, account, tax), services)
                            .total());
            account.add(ChargeLine.flat(
                    "ADJ002", "DEPOSIT APPLIED", owed.add(LEFT_IN_CREDIT).negate()));
        }
        return assemble(new InvoiceLoop(Level.ACCOUNT, ofAccount, account, tax), services);
    }

    private InvoiceAmounts assemble(InvoiceLoop account, List<InvoiceLoop> services) {
        boolean empty = account.lines().isEmpty() && account.tax() == null;
        return new InvoiceAmounts(
                metered.period(),
                empty
                        ? services
                        : Stream.concat(Stream.of(account), services.stream()).toList(),
                frame.asks(Condition.FINAL_INVOICE));
    }

    private boolean byMeter() {
        return frame.asks(
                Condition.METER_CHARGES,
                Condition.METERED_CHARGES,
                Condition.SERVICE_CHARGES,
                Condition.TWO_METER_CHARGES,
                Condition.TWO_RATES,
                Condition.COMPLEX_CHARGES,
                Condition.METER_TAXES,
                Condition.SERVICE_TAXES);
    }

    /** Homes are exempt, unless the frame is about tax. */
    private boolean accountTaxed() {
        return frame.asks(Condition.TAXES, Condition.ACCOUNT_TAXES)
                || frame.customer().business();
    }

    private boolean leavesACredit() {
        return frame.scenario().sequence().frames().stream()
                .anyMatch(later -> later.asks(Condition.CREDIT_BALANCE)
                        && frame.frame().id().equals(later.row().basedOn()));
    }

    private InvoiceLoop service(Level level, MeterReading reading, Condition taxedHere) {
        List<ChargeLine> lines = usage(List.of(reading));
        return new InvoiceLoop(
                level, reading.meter(), lines, frame.asks(taxedHere, Condition.SERVICE_TAXES) ? tax(lines) : null);
    }

    private List<ChargeLine> usage(List<MeterReading> readings) {
        Meter meter = readings.get(0).meter();
        boolean mistyped = frame.scenario().sequence().isTargetOf(frame.frame(), Action.REISSUE);
        BigDecimal price = mistyped ? meter.price().add(MISTYPED_PRICE) : meter.price();
        long used = MeterReading.total(readings);
        List<ChargeLine> lines = new ArrayList<>();
        if (frame.asks(Condition.BLOCK_CHARGES)) {
            long block = frame.customer().commodity() == Commodity.GAS ? FIRST_BLOCK_OF_GAS : FIRST_BLOCK_OF_POWER;
            lines.add(energy("FIRST " + block, price, block));
            lines.add(energy("OVER " + block, price.multiply(SECOND_BLOCK), used - block));
        } else {
            lines.add(energy(meter.metered() ? "" : "OUTDOOR LIGHTING", price, used));
        }
        if (meter.metered() && frame.customer().demand()) {
            lines.add(new ChargeLine(
                    "DMD001", "DEMAND", DEMAND_PRICE, MeterReading.totalDemand(readings), "K1", !onBudget));
        }
        return lines;
    }

    private ChargeLine energy(String detail, BigDecimal price, long used) {
        String supply = frame.customer().commodity() == Commodity.GAS ? "GAS SUPPLY " : "ELECTRICITY SUPPLY ";
        return new ChargeLine(
                frame.layout().get(RehearsalLayout.ENERGY_CODE),
                (supply + detail).strip(),
                price,
                BigDecimal.valueOf(used),
                frame.customer().unit(),
                !onBudget);
    }

    private InvoiceAmounts.TaxLine tax(List<ChargeLine> lines) {
        BigDecimal base = lines.stream().map(ChargeLine::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new InvoiceAmounts.TaxLine(base, frame.layout().get(RehearsalLayout.TAX_RATE), !onBudget);
    }

    /** What is not priced by usage, and so not taxed. */
    private List<ChargeLine> adjustments() {
        List<ChargeLine> lines = new ArrayList<>();
        if (onBudget) {
            BigDecimal usual = frame.customer().meters().stream()
                    .map(meter -> meter.price().multiply(BigDecimal.valueOf(meter.monthly())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            lines.add(ChargeLine.flat("BUD001", "BUDGET INSTALLMENT", Money.cents(usual.setScale(0, RoundingMode.UP))));
        }
        if (frame.asks(Condition.BUDGET_SETTLEMENT)) {
            lines.add(ChargeLine.flat("BUD002", "BUDGET SETTLEMENT", BUDGET_SHORTFALL));
        }
        if (frame.asks(Condition.LATE_FEE)) {
            lines.add(ChargeLine.flat("LPC001", "LATE PAYMENT CHARGE", LATE_FEE));
        }
        if (frame.asks(Condition.CREDIT_CHARGE)) {
            lines.add(ChargeLine.flat("CRE001", "LOYALTY CREDIT", LOYALTY_CREDIT));
        }
        if (frame.asks(Condition.CANCELLED_AMOUNT)) {
            for (GeneratedTransaction replaced : frame.targets()) {
                if (replaced.content() instanceof GeneratedTransaction.Billed billed) {
                    lines.add(ChargeLine.flat(
                            "ADJ010", "CANCELLED CHARGES", billed.bill().total().negate()));
                }
            }
        }
        return lines;
    }
}
