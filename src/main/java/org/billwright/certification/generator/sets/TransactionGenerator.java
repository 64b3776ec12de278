package org.billwright.certification.generator.sets;

import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.FrameRow.Action;

/** Turns a frame into the transaction of its kind. */
public final class TransactionGenerator {
    private static final int DEKATHERMS_A_DAY = 1250;

    private TransactionGenerator() {}

    public static GeneratedTransaction write(FrameContext frame) {
        Kind kind = frame.frame().row().kind();
        if (frame.action() == Action.REPEAT) {
            return frame.original();
        }
        if (kind == null) {
            // Any transaction will do, and usage history needs no enrollment before it.
            return frame.frame().row().sender() == Role.UTILITY
                    ? Generator867.history(frame)
                    : Generator814.write(frame, Kind.HISTORY_REQUEST);
        }
        return switch (kind) {
            case MONTHLY_USAGE, INTERVAL_USAGE, INTERIM_NOTICE -> Generator867.usage(frame, kind);
            case HISTORICAL_USAGE -> Generator867.history(frame);
            case INVOICE -> Generator810.write(frame);
            case REMITTANCE -> Generator820.write(frame);
            case ASSIGNMENT -> Generator248.write(frame);
            case PAYMENT_ADVISEMENT, RECEIVABLES_ADVISEMENT -> Generator568.write(frame, kind);
            case APPLICATION_ADVICE, POSITIVE_NOTIFICATION -> Generator824.write(frame, kind);
            case DELIVERY_REQUIREMENT -> deliveryRequirement(frame);
            default -> Generator814.write(frame, kind);
        };
    }

    /** No guide's layout is known, so this is base X12: tomorrow's volume for the supplier's whole pool, in MMBtu. */
    private static GeneratedTransaction deliveryRequirement(FrameContext frame) {
        String id = frame.newId("DR");
        TransactionBody body = new TransactionBody()
                .add("BEG*00*SA*?**?", id, frame.today())
                .add("DTM*002*?", frame.today().plusDays(1))
                .add(HeadingSegments.parties(frame))
                .add("PO1*1*?*BZ", DEKATHERMS_A_DAY)
                .add("CTT*1");
        return frame.transaction(Kind.DELIVERY_REQUIREMENT, id, body, new GeneratedTransaction.Plain());
    }
}
