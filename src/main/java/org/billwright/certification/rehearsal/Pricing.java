package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.rehearsal.Bill.Level;
import org.billwright.certification.rehearsal.Bill.Line;
import org.billwright.certification.rehearsal.Bill.Section;
import org.billwright.facts.Commodity;
import org.billwright.facts.Money;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;

/** Prices usage: one charge for energy at the account level, and beyond that only what the frame asks for. */
final class Pricing {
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

    private final Cue cue;
    private final Document.Metered metered;

    /** A budget customer pays the installment, and the actual charges are only shown. */
    private final boolean onBudget;

    private Pricing(Cue cue, Document.Metered metered) {
        this.cue = cue;
        this.metered = metered;
        this.onBudget = cue.asks(Condition.BUDGET_CHARGES, Condition.BUDGET_BALANCES);
    }

    static Bill of(Cue cue, Document.Metered metered) {
        return new Pricing(cue, metered).bill();
    }

    private Bill bill() {
        List<Section> services = new ArrayList<>();
        List<Line> account = new ArrayList<>();
        if (cue.asks(Condition.SEVERAL_CHARGES, Condition.ACCOUNT_CHARGES)) {
            account.add(new Line("BAS001", "CUSTOMER CHARGE", CUSTOMER_CHARGE, BigDecimal.ONE, "MO", !onBudget));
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
        List<Line> untaxed = Stream.concat(
                        account.stream(),
                        services.stream()
                                .filter(section -> section.tax() == null)
                                .flatMap(section -> section.lines().stream()))
                .toList();
        Bill.Tax tax = accountTaxed() && !untaxed.isEmpty() ? tax(untaxed) : null;
        account.addAll(adjustments());
        if (leavesACredit()) {
            BigDecimal owed = Invoices.owed(cue)
                    .add(assemble(new Section(Level.ACCOUNT, ofAccount, account, tax), services)
                            .total());
            account.add(Line.flat(
                    "ADJ002", "DEPOSIT APPLIED", owed.add(LEFT_IN_CREDIT).negate()));
        }
        return assemble(new Section(Level.ACCOUNT, ofAccount, account, tax), services);
    }

    private Bill assemble(Section account, List<Section> services) {
        boolean empty = account.lines().isEmpty() && account.tax() == null;
        return new Bill(
                metered.period(),
                empty
                        ? services
                        : Stream.concat(Stream.of(account), services.stream()).toList(),
                cue.asks(Condition.FINAL_INVOICE));
    }

    private boolean byMeter() {
        return cue.asks(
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
        return cue.asks(Condition.TAXES, Condition.ACCOUNT_TAXES)
                || cue.customer().business();
    }

    private boolean leavesACredit() {
        return cue.stage().plot().frames().stream()
                .anyMatch(later -> later.asks(Condition.CREDIT_BALANCE)
                        && cue.frame().id().equals(later.row().basedOn()));
    }

    private Section service(Level level, MeterReading reading, Condition taxedHere) {
        List<Line> lines = usage(List.of(reading));
        return new Section(
                level, reading.meter(), lines, cue.asks(taxedHere, Condition.SERVICE_TAXES) ? tax(lines) : null);
    }

    private List<Line> usage(List<MeterReading> readings) {
        Meter meter = readings.get(0).meter();
        boolean mistyped = cue.stage().plot().undergoes(cue.frame(), Action.REISSUE);
        BigDecimal price = mistyped ? meter.price().add(MISTYPED_PRICE) : meter.price();
        long used = MeterReading.total(readings);
        List<Line> lines = new ArrayList<>();
        if (cue.asks(Condition.BLOCK_CHARGES)) {
            long block = cue.customer().commodity() == Commodity.GAS ? FIRST_BLOCK_OF_GAS : FIRST_BLOCK_OF_POWER;
            lines.add(energy("FIRST " + block, price, block));
            lines.add(energy("OVER " + block, price.multiply(SECOND_BLOCK), used - block));
        } else {
            lines.add(energy(meter.metered() ? "" : "OUTDOOR LIGHTING", price, used));
        }
        if (meter.metered() && cue.customer().demand()) {
            lines.add(new Line("DMD001", "DEMAND", DEMAND_PRICE, MeterReading.totalDemand(readings), "K1", !onBudget));
        }
        return lines;
    }

    private Line energy(String detail, BigDecimal price, long used) {
        String supply = cue.customer().commodity() == Commodity.GAS ? "GAS SUPPLY " : "ELECTRICITY SUPPLY ";
        return new Line(
                cue.layout().get(Layout.ENERGY_CODE),
                (supply + detail).strip(),
                price,
                BigDecimal.valueOf(used),
                cue.customer().unit(),
                !onBudget);
    }

    private Bill.Tax tax(List<Line> lines) {
        BigDecimal base = lines.stream().map(Line::amount).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Bill.Tax(base, cue.layout().get(Layout.TAX_RATE), !onBudget);
    }

    /** What is not priced by usage, and so not taxed. */
    private List<Line> adjustments() {
        List<Line> lines = new ArrayList<>();
        if (onBudget) {
            BigDecimal usual = cue.customer().meters().stream()
                    .map(meter -> meter.price().multiply(BigDecimal.valueOf(meter.monthly())))
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            lines.add(Line.flat("BUD001", "BUDGET INSTALLMENT", Money.cents(usual.setScale(0, RoundingMode.UP))));
        }
        if (cue.asks(Condition.BUDGET_SETTLEMENT)) {
            lines.add(Line.flat("BUD002", "BUDGET SETTLEMENT", BUDGET_SHORTFALL));
        }
        if (cue.asks(Condition.LATE_FEE)) {
            lines.add(Line.flat("LPC001", "LATE PAYMENT CHARGE", LATE_FEE));
        }
        if (cue.asks(Condition.CREDIT_CHARGE)) {
            lines.add(Line.flat("CRE001", "LOYALTY CREDIT", LOYALTY_CREDIT));
        }
        if (cue.asks(Condition.CANCELLED_AMOUNT)) {
            for (Document replaced : cue.targets()) {
                if (replaced.content() instanceof Document.Billed billed) {
                    lines.add(Line.flat(
                            "ADJ010", "CANCELLED CHARGES", billed.bill().total().negate()));
                }
            }
        }
        return lines;
    }
}
