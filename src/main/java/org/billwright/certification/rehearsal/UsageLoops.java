package org.billwright.certification.rehearsal;

import java.util.List;
import org.billwright.facts.Period;
import org.billwright.tables.plans.Layout;

/** The PTD loops of an 867, in one of the two layouts that markets use. */
sealed interface UsageLoops permits MeasurementLoops, QuantityLoops {

    static UsageLoops of(Cue cue) {
        return switch (cue.layout().get(Layout.USAGE_IN)) {
            case MEA -> new MeasurementLoops(cue.customer(), cue.customer().rateClass(cue.layout()));
            case QTY -> new QuantityLoops(cue.customer(), cue.customer().rateClass(cue.layout()));
        };
    }

    Body usage(Document.Metered metered, boolean byInterval);

    /** Opens a bill window and carries no usage. */
    Body notice(Period period);

    Body history(List<Document.Metered> months);
}
