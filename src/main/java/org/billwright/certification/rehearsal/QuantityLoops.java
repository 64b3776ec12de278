package org.billwright.certification.rehearsal;

import java.util.List;
import org.billwright.facts.Period;

/**
 * Usage in QTY02: the billed totals (BB), a summary (SU), each meter (PM) and unmetered (BC). With intervals each meter
 * has a summary of its own (BO) in place of the account's.
 */
record QuantityLoops(Customer customer, String rateClass) implements UsageLoops {

    @Override
    public Body usage(Document.Metered metered, boolean byInterval) {
        String quality = metered.estimated() ? "KA" : "QD";
        Period period = metered.period();
        List<MeterReading> meters = metered.meters();
        Body body = loop("BB", period)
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
    public Body notice(Period period) {
        return loop("BK", period);
    }

    @Override
    public Body history(List<Document.Metered> months) {
        Body body = new Body().add("PTD*SU");
        for (Document.Metered month : months) {
            body.add("QTY*QD*?*?", MeterReading.total(month.readings()), customer.unit())
                    .dates(month.period());
        }
        return body.add("PTD*FG").add("REF*BF*?", Cue.BILL_CYCLE).add("REF*NH*?", rateClass);
    }

    private static Body loop(String type, Period period) {
        return new Body().add("PTD*?", type).dates(period);
    }

    private Body meter(String type, MeterReading reading) {
        return loop(type, reading.period())
                .add("REF*MG*?", reading.meterNumber())
                .add("REF*NH*?", rateClass)
                .add("REF*JH*A");
    }

    private Body registers(MeterReading reading, String quality, String dials) {
        String unit = customer.unit();
        long used = reading.used();
        Body body = meter("PM", reading)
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

    private Body intervals(MeterReading reading, String quality) {
        Body body = meter("BO", reading)
                .add("QTY*?*?*?", quality, reading.used(), customer.unit())
                .add(loop("PM", reading.period()))
                .add("REF*MG*?", reading.meterNumber())
                .add("REF*MT*?", customer.unit() + Hour.MINUTES);
        for (Hour hour : Hour.of(reading)) {
            body.add("QTY*?*?*?", quality, hour.used(), customer.unit()).add(hour.stamp());
        }
        return body;
    }
}
