package org.billwright.certification.generator.sets;

import java.util.List;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedCustomer;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.IntervalReading;
import org.billwright.certification.generator.model.MeterReading;
import org.billwright.facts.Period;

/**
 * Usage in QTY02: the billed totals (BB), a summary (SU), each meter (PM) and unmetered (BC). With intervals each meter
 * has a summary of its own (BO) in place of the account's.
 */
record QuantityLoops(GeneratedCustomer customer, String rateClass) implements UsageLoops {

    @Override
    public TransactionBody usage(GeneratedTransaction.Metered metered, boolean byInterval) {
        String quality = metered.estimated() ? "KA" : "QD";
        Period period = metered.period();
        List<MeterReading> meters = metered.meters();
        TransactionBody body = loop("BB", period)
                .add("QTY*D1*?*?", MeterReading.total(metered.readings()), customer.unit())
                .addIf(customer.demand(), "QTY*D1*?*K1", MeterReading.totalDemand(meters))
                .addIf(customer.demand(), "QTY*QD*?*K1", MeterReading.totalDemand(meters));
        if (!meters.isEmpty() && !byInterval) {
            body.add(loop("SU", period)).add("QTY*?*?*?", quality, MeterReading.total(meters), customer.unit());
        }
        for (MeterReading reading : meters) {
            body.add(
                    byInterval
                            ? intervals(reading, quality)
                            : registers(reading, quality, metered.estimated() ? "AE" : "AA"));
        }
        for (MeterReading reading : metered.unmetered()) {
            body.add(loop("BC", period)).add("QTY*QD*?*?", reading.used(), customer.unit());
        }
        return body;
    }

    @Override
    public TransactionBody notice(Period period) {
        return loop("BK", period);
    }

    @Override
    public TransactionBody history(List<GeneratedTransaction.Metered> months) {
        TransactionBody body = new TransactionBody().add("PTD*SU");
        for (GeneratedTransaction.Metered month : months) {
            body.add("QTY*QD*?*?", MeterReading.total(month.readings()), customer.unit())
                    .dates(month.period());
        }
        return body.add("PTD*FG").add("REF*BF*?", FrameContext.BILL_CYCLE).add("REF*NH*?", rateClass);
    }

    private static TransactionBody loop(String type, Period period) {
        return new TransactionBody().add("PTD*?", type).dates(period);
    }

    private TransactionBody meter(String type, MeterReading reading) {
        return loop(type, reading.period())
                .add("REF*MG*?", reading.meterNumber())
                .add("REF*NH*?", rateClass)
                .add("REF*JH*A");
    }

    private TransactionBody registers(MeterReading reading, String quality, String dials) {
        String unit = customer.unit();
        long used = reading.used();
        TransactionBody body = meter("PM", reading)
                .add("QTY*?*?*?", quality, used, unit)
                .add("MEA*?*PRQ*?*?*?*?*51", dials, used, unit, reading.dial(), reading.dial() + used)
                .addIf(customer.timeOfUse(), "MEA*?*PRQ*?*?***42", dials, reading.onPeak(), unit)
                .addIf(customer.timeOfUse(), "MEA*?*PRQ*?*?***41", dials, used - reading.onPeak(), unit);
        if (customer.demand()) {
            body.add(meter("PM", reading))
                    .add("QTY*?*?*K1", quality, reading.demand())
                    .add("MEA*?*PRQ*?*K1**?*51", dials, reading.demand(), reading.demand());
        }
        return body;
    }

    private TransactionBody intervals(MeterReading reading, String quality) {
        TransactionBody body = meter("BO", reading)
                .add("QTY*?*?*?", quality, reading.used(), customer.unit())
                .add(loop("PM", reading.period()))
                .add("REF*MG*?", reading.meterNumber())
                .add("REF*MT*?", customer.unit() + IntervalReading.MINUTES);
        for (IntervalReading interval : IntervalReading.of(reading)) {
            body.add("QTY*?*?*?", quality, interval.used(), customer.unit()).add(interval.stamp());
        }
        return body;
    }
}
