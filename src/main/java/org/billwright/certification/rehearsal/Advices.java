package org.billwright.certification.rehearsal;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.Kind;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.Condition;

/** Writes 824s: rejections, and the positive notifications of bill-ready invoices. */
final class Advices {
    private static final int DAYS_TO_PAY = 20;

    private Advices() {}

    static Document write(Cue cue, Kind kind) {
        List<Document> answered = answered(cue);
        Document first = answered.get(0);
        boolean positive = kind == Kind.POSITIVE_NOTIFICATION;
        boolean oneLine = cue.asks(Condition.LINE_REJECTION);
        String id = cue.newId("AA");
        Body body =
                new Body().add("BGN*11*?*?*****?", id, cue.today(), positive ? "CF" : wantsItAgain(cue) ? "82" : "EV");
        if (first.kind().linesStandAlone() && !oneLine) {
            body.add(Headings.parties(cue));
        } else {
            body.add(Headings.partiesAndCustomer(cue)).add(Headings.account(cue, first.account()));
        }
        for (Document document : answered) {
            body.add(
                    "OTI*?*TN*?*******?",
                    positive ? "TA" : oneLine ? "TP" : "TR",
                    document.id(),
                    document.kind().set());
            if (document.content() instanceof Document.Billed billed) {
                body.add("REF*6O*?", billed.usage())
                        .addIf(positive, "DTM*814*?", cue.today().plusDays(DAYS_TO_PAY));
            } else if (oneLine && document.content() instanceof Document.Paid paid) {
                body.add("REF*6O*?", paid.usage());
            }
            if (!positive) {
                Reason reason = Reason.of(cue);
                body.add("TED*848*?", reason.code()).add("NTE*ADD*?", reason.words());
            }
        }
        return new Document(kind, id, first.account(), body, new Document.Plain());
    }

    /** A sample that stands alone answers invoices that no file holds. */
    private static List<Document> answered(Cue cue) {
        if (!cue.targets().isEmpty()) {
            return cue.targets();
        }
        return Stream.generate(() -> Invoices.unsent(cue, 1))
                .limit(cue.asks(Condition.SEVERAL_INVOICES) ? 2 : 1)
                .toList();
    }

    /** Neither a duplicate nor a late invoice that is held is to be sent again. */
    private static boolean wantsItAgain(Cue cue) {
        return switch (Reason.of(cue).code()) {
            case "ABN" -> false;
            case "OBW" ->
                cue.asks(Condition.RESEND_NOTICE)
                        || !(cue.asks(Condition.HELD_NOTICE)
                                || cue.stage().profile().lateInvoice() == UtilityProfile.LateInvoice.HOLD);
            default -> true;
        };
    }
}
