package org.billwright.certification.generator.sets;

import java.util.List;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.facts.Period;
import org.billwright.tables.plans.RehearsalLayout;

/** The PTD loops of an 867, in one of the two layouts that markets use. */
sealed interface UsageLoops permits MeasurementLoops, QuantityLoops {

    static UsageLoops of(FrameContext frame) {
        return switch (frame.layout().get(RehearsalLayout.USAGE_IN)) {
            case MEA -> new MeasurementLoops(frame.customer(), frame.customer().rateClass(frame.layout()));
            case QTY -> new QuantityLoops(frame.customer(), frame.customer().rateClass(frame.layout()));
        };
    }

    TransactionBody usage(GeneratedTransaction.Metered metered, boolean byInterval);

    /** Opens a bill window and carries no usage. */
    TransactionBody notice(Period period);

    TransactionBody history(List<GeneratedTransaction.Metered> months);
}
