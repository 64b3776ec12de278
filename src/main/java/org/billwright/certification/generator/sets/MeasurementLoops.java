package org.billwright.certification.generator.sets;

import java.util.List;
import org.billwright.certification.generator.model.GeneratedCustomer;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.IntervalReading;
import org.billwright.certification.generator.model.MeterReading;
import org.billwright.facts.Period;

/** Usage in MEA03, under a QTY that only counts service points: a summary (BO), each meter (BQ), unmetered (BC). */
record MeasurementLoops(GeneratedCustomer customer, String rateClass) implements UsageLoops {

    @Override
    public TransactionBody usage(GeneratedTransaction.Metered metered, boolean byInterval) {
        String quality = metered.estimated() ? "EN" : "AN";
        List<MeterReading> meters = metered.meters();
        TransactionBody body = new TransactionBody();
        if (!meters.isEmpty()) {
            body.add(loop("BO", metered.period()))
                    .add("REF*NH*?", rateClass)
                    .add("QTY*FL*?", meters.size())
                    .add("MEA*?*PRQ*?*?***51", quality, MeterReading.total(meters), customer.unit());
        }
        for (MeterReading reading : meters) {
            body.add(loop("BQ", metered.period()))
                    .add("REF*MG*?", reading.meterNumber())
                    .add("REF*NH*?", rateClass)
                    .add(byInterval ? intervals(reading, quality) : registers(reading, quality));
        }
        for (MeterReading reading : metered.unmetered()) {
            body.add(loop("BC", metered.period()))
                    .add("REF*NH*?", rateClass)
                    .add("QTY*FL*1")
                    .add("MEA*BR*PRQ*?*?", reading.used(), customer.unit());
        }
        return body;
    }

    @Override
    public TransactionBody notice(Period period) {
        return loop("BK", period);
    }

    @Override
    public TransactionBody history(List<GeneratedTransaction.Metered> months) {
        TransactionBody body = new TransactionBody()
                .add("PTD*BO***OZ*?", customer.commodityCode())
                .add("REF*NH*?", rateClass);
        for (GeneratedTransaction.Metered month : months) {
            body.add("QTY*FL*?", month.readings().size())
                    .add("MEA*AN*PRQ*?*?***51", MeterReading.total(month.readings()), customer.unit())
                    .dates(month.period());
        }
        return body;
    }

    private TransactionBody loop(String type, Period period) {
        return new TransactionBody()
                .add("PTD*?***OZ*?", type, customer.commodityCode())
                .dates(period);
    }

    private TransactionBody registers(MeterReading reading, String quality) {
        TransactionBody body = register(quality, reading.used(), customer.unit(), "51");
        if (customer.timeOfUse()) {
            body.add(register(quality, reading.onPeak(), customer.unit(), "42"))
                    .add(register(quality, reading.used() - reading.onPeak(), customer.unit(), "41"));
        }
        return customer.demand() ? body.add(register(quality, reading.demand(), "K1", "51")) : body;
    }

    private static TransactionBody register(String quality, Number quantity, String unit, String register) {
        return new TransactionBody().add("QTY*FL*1").add("MEA*?*PRQ*?*?***?", quality, quantity, unit, register);
    }

    private TransactionBody intervals(MeterReading reading, String quality) {
        TransactionBody body = new TransactionBody().add("REF*MT*?", customer.unit() + IntervalReading.MINUTES);
        int number = 0;
        for (IntervalReading interval : IntervalReading.of(reading)) {
            body.add("QTY*QP*?", ++number)
                    .add("MEA*?*PRQ*?*?***51", quality, interval.used(), customer.unit())
                    .add(interval.stamp());
        }
        return body;
    }
}
