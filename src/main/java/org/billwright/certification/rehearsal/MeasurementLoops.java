package org.billwright.certification.rehearsal;

import java.util.List;
import org.billwright.facts.Period;

/** Usage in MEA03, under a QTY that only counts service points: a summary (BO), each meter (BQ), unmetered (BC). */
record MeasurementLoops(Customer customer, String rateClass) implements UsageLoops {

    @Override
    public Body usage(Document.Metered metered, boolean byInterval) {
        String quality = metered.estimated() ? "EN" : "AN";
        List<MeterReading> meters = metered.meters();
        Body body = new Body();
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
    public Body notice(Period period) {
        return loop("BK", period);
    }

    @Override
    public Body history(List<Document.Metered> months) {
        Body body = new Body().add("PTD*BO***OZ*?", customer.commodityCode()).add("REF*NH*?", rateClass);
        for (Document.Metered month : months) {
            body.add("QTY*FL*?", month.readings().size())
                    .add("MEA*AN*PRQ*?*?***51", MeterReading.total(month.readings()), customer.unit())
                    .dates(month.period());
        }
        return body;
    }

    private Body loop(String type, Period period) {
        return new Body().add("PTD*?***OZ*?", type, customer.commodityCode()).dates(period);
    }

    private Body registers(MeterReading reading, String quality) {
        Body body = register(quality, reading.used(), customer.unit(), "51");
        if (customer.timeOfUse()) {
            body.add(register(quality, reading.onPeak(), customer.unit(), "42"))
                    .add(register(quality, reading.used() - reading.onPeak(), customer.unit(), "41"));
        }
        return customer.demand() ? body.add(register(quality, reading.demand(), "K1", "51")) : body;
    }

    private static Body register(String quality, Number quantity, String unit, String register) {
        return new Body().add("QTY*FL*1").add("MEA*?*PRQ*?*?***?", quality, quantity, unit, register);
    }

    private Body intervals(MeterReading reading, String quality) {
        Body body = new Body().add("REF*MT*?", customer.unit() + Hour.MINUTES);
        int number = 0;
        for (Hour hour : Hour.of(reading)) {
            body.add("QTY*QP*?", ++number)
                    .add("MEA*?*PRQ*?*?***51", quality, hour.used(), customer.unit())
                    .add(hour.stamp());
        }
        return body;
    }
}
