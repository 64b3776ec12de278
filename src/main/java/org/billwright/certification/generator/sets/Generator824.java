package org.billwright.certification.generator.sets;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.facts.Kind;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.Condition;

/** Writes 824s: rejections, and the positive notifications of bill-ready invoices. */
final class Generator824 {
    private static final int DAYS_TO_PAY = 20;

    private Generator824() {}

    static GeneratedTransaction write(FrameContext frame, Kind kind) {
        List<GeneratedTransaction> answered = answered(frame);
        GeneratedTransaction first = answered.get(0);
        boolean positive = kind == Kind.POSITIVE_NOTIFICATION;
        boolean oneLine = frame.asks(Condition.LINE_REJECTION);
        String id = frame.newId("AA");
        TransactionBody body = new TransactionBody()
                .add("BGN*11*?*?*****?", id, frame.today(), positive ? "CF" : asksForResend(frame) ? "82" : "EV");
        if (first.kind().linesStandAlone() && !oneLine) {
            body.add(HeadingSegments.parties(frame));
        } else {
            body.add(HeadingSegments.partiesAndCustomer(frame)).add(HeadingSegments.account(frame, first.account()));
        }
        for (GeneratedTransaction transaction : answered) {
            body.add(
                    "OTI*?*TN*?*******?",
                    positive ? "TA" : oneLine ? "TP" : "TR",
                    transaction.id(),
                    transaction.kind().set());
            if (transaction.content() instanceof GeneratedTransaction.Billed billed) {
                body.add("REF*6O*?", billed.usage())
                        .addIf(positive, "DTM*814*?", frame.today().plusDays(DAYS_TO_PAY));
            } else if (oneLine && transaction.content() instanceof GeneratedTransaction.Paid paid) {
                body.add("REF*6O*?", paid.usage());
            }
            if (!positive) {
                RejectCode reason = RejectCode.of(frame);
                body.add("TED*848*?", reason.code()).add("NTE*ADD*?", reason.words());
            }
        }
        return new GeneratedTransaction(kind, id, first.account(), body, new GeneratedTransaction.Plain());
    }

    /** A sample that stands alone answers invoices that no file holds. */
    private static List<GeneratedTransaction> answered(FrameContext frame) {
        if (!frame.targets().isEmpty()) {
            return frame.targets();
        }
        return Stream.generate(() -> Generator810.unsent(frame, 1))
                .limit(frame.asks(Condition.SEVERAL_INVOICES) ? 2 : 1)
                .toList();
    }

    /** Neither a duplicate nor a late invoice that is held is to be sent again. */
    private static boolean asksForResend(FrameContext frame) {
        return switch (RejectCode.of(frame).code()) {
            case "ABN" -> false;
            case "OBW" ->
                frame.asks(Condition.RESEND_NOTICE)
                        || !(frame.asks(Condition.HELD_NOTICE)
                                || frame.scenario().profile().lateInvoice() == UtilityProfile.LateInvoice.HOLD);
            default -> true;
        };
    }
}
