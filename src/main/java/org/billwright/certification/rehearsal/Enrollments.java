package org.billwright.certification.rehearsal;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.Layout;

/** What an 814 says of the service that it starts: the terms, the dates and the meters. */
final class Enrollments {
    private Enrollments() {}

    static Body asked(Cue cue) {
        boolean contract = cue.layout().get(Layout.CONTRACT_DATE);
        return terms(cue)
                .addIf(contract, "DTM*129*?*1030*ET", cue.today().minusDays(4))
                .addIf(contract, "AMT*7N*1")
                .add(rates(cue));
    }

    static Body granted(Cue cue) {
        return terms(cue)
                .add("REF*BF*?", Cue.BILL_CYCLE)
                .add("REF*NR*?", cue.customer().budget() ? "Y" : "N")
                .add("DTM*150*?", cue.timetable().serviceStart())
                .addIf(cue.layout().get(Layout.CONTRACT_DATE), "AMT*7N*1")
                .add(meters(cue));
    }

    static Body reinstated(Cue cue) {
        return terms(cue)
                .add("REF*BF*?", Cue.BILL_CYCLE)
                .add("DTM*584*?", cue.timetable().serviceEnd())
                .add(meters(cue));
    }

    static Body address(Cue cue) {
        Layout layout = cue.layout();
        return new Body()
                .add("N3*?", cue.customer().street())
                .add("N4*?*?*?", layout.get(Layout.CITY), layout.get(Layout.STATE), layout.get(Layout.POSTAL_CODE));
    }

    /** The rate codes by which the utility is to calculate the charges: one for all meters, or one for each. */
    static Body rates(Cue cue) {
        Body body = new Body();
        List<Meter> meters = cue.customer().meters();
        if (cue.billOption() != BillOption.RATE_READY) {
            return body;
        }
        if (meters.stream().map(Meter::rateCode).distinct().count() == 1) {
            return body.add("NM1*MQ*3******?*ALL", cue.layout().get(Layout.NO_METER_QUALIFIER))
                    .add("REF*RB*?", meters.get(0).rateCode());
        }
        meters.forEach(meter -> body.add(named(cue, meter)).add("REF*RB*?", meter.rateCode()));
        return body;
    }

    private static Body terms(Cue cue) {
        return Headings.billOption(cue).addIf(cue.stage().plot().asks(Condition.INTERVAL_DETAIL), "REF*17*DETAIL");
    }

    private static Body meters(Cue cue) {
        Customer customer = cue.customer();
        Body body = new Body();
        for (Meter meter : customer.meters()) {
            boolean timeOfUse = meter.metered() && customer.timeOfUse();
            String type = customer.unit() + (customer.interval() ? Hour.MINUTES : "MON");
            body.add(named(cue, meter))
                    .add("REF*NH*?", customer.rateClass(cue.layout()))
                    .addIf(cue.billOption() == BillOption.RATE_READY, "REF*RB*?", meter.rateCode())
                    .addIf(meter.metered(), "REF*MT*?", customer.demand() ? "COMBO" : type)
                    .addIf(timeOfUse, "REF*TU*41*?", type)
                    .addIf(timeOfUse, "REF*TU*42*?", type);
        }
        return body;
    }

    private static Body named(Cue cue, Meter meter) {
        String number = meter.number();
        return number == null
                ? new Body().add("NM1*MQ*3******?*UNMETERED", cue.layout().get(Layout.NO_METER_QUALIFIER))
                : new Body().add("NM1*MQ*3******32*?", number);
    }
}
