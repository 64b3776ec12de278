package org.billwright.certification.generator.sets;

import java.util.List;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedCustomer;
import org.billwright.certification.generator.model.IntervalReading;
import org.billwright.certification.generator.model.Meter;
import org.billwright.facts.BillOption;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.RehearsalLayout;

/** What an 814 says of the service that it starts: the terms, the dates and the meters. */
final class EnrollmentSegments {
    private EnrollmentSegments() {}

    static TransactionBody request(FrameContext frame) {
        boolean contract = frame.layout().get(RehearsalLayout.CONTRACT_DATE);
        return terms(frame)
                .addIf(contract, "DTM*129*?*1030*ET", frame.today().minusDays(4))
                .addIf(contract, "AMT*7N*1")
                .add(rates(frame));
    }

    static TransactionBody acceptance(FrameContext frame) {
        return terms(frame)
                .add("REF*BF*?", FrameContext.BILL_CYCLE)
                .add("REF*NR*?", frame.customer().budget() ? "Y" : "N")
                .add("DTM*150*?", frame.calendar().serviceStart())
                .addIf(frame.layout().get(RehearsalLayout.CONTRACT_DATE), "AMT*7N*1")
                .add(meters(frame));
    }

    static TransactionBody reinstatement(FrameContext frame) {
        return terms(frame)
                .add("REF*BF*?", FrameContext.BILL_CYCLE)
                .add("DTM*584*?", frame.calendar().serviceEnd())
                .add(meters(frame));
    }

    static TransactionBody address(FrameContext frame) {
        RehearsalLayout layout = frame.layout();
        return new TransactionBody()
                .add("N3*?", frame.customer().street())
                .add(
                        "N4*?*?*?",
                        layout.get(RehearsalLayout.CITY),
                        layout.get(RehearsalLayout.STATE),
                        layout.get(RehearsalLayout.POSTAL_CODE));
    }

    /** The rate codes by which the utility is to calculate the charges: one for all meters, or one for each. */
    static TransactionBody rates(FrameContext frame) {
        TransactionBody body = new TransactionBody();
        List<Meter> meters = frame.customer().meters();
        if (frame.billOption() != BillOption.RATE_READY) {
            return body;
        }
        if (meters.stream().map(Meter::rateCode).distinct().count() == 1) {
            return body.add("NM1*MQ*3******?*ALL", frame.layout().get(RehearsalLayout.NO_METER_QUALIFIER))
                    .add("REF*RB*?", meters.get(0).rateCode());
        }
        meters.forEach(meter -> body.add(named(frame, meter)).add("REF*RB*?", meter.rateCode()));
        return body;
    }

    private static TransactionBody terms(FrameContext frame) {
        return HeadingSegments.billOption(frame)
                .addIf(frame.scenario().sequence().asks(Condition.INTERVAL_DETAIL), "REF*17*DETAIL");
    }

    private static TransactionBody meters(FrameContext frame) {
        GeneratedCustomer customer = frame.customer();
        TransactionBody body = new TransactionBody();
        for (Meter meter : customer.meters()) {
            boolean timeOfUse = meter.metered() && customer.timeOfUse();
            String type = customer.unit() + (customer.interval() ? IntervalReading.MINUTES : "MON");
            body.add(named(frame, meter))
                    .add("REF*NH*?", customer.rateClass(frame.layout()))
                    .addIf(frame.billOption() == BillOption.RATE_READY, "REF*RB*?", meter.rateCode())
                    .addIf(meter.metered(), "REF*MT*?", customer.demand() ? "COMBO" : type)
                    .addIf(timeOfUse, "REF*TU*41*?", type)
                    .addIf(timeOfUse, "REF*TU*42*?", type);
        }
        return body;
    }

    private static TransactionBody named(FrameContext frame, Meter meter) {
        String number = meter.number();
        return number == null
                ? new TransactionBody()
                        .add("NM1*MQ*3******?*UNMETERED", frame.layout().get(RehearsalLayout.NO_METER_QUALIFIER))
                : new TransactionBody().add("NM1*MQ*3******32*?", number);
    }
}
