package org.billwright.certification.rehearsal;

import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.FrameRow.Action;

/** Turns a frame into the transaction of its kind. */
final class Composer {
    private static final int DEKATHERMS_A_DAY = 1250;

    private Composer() {}

    static Document write(Cue cue) {
        Kind kind = cue.frame().row().kind();
        if (cue.action() == Action.REPEAT) {
            return cue.original();
        }
        if (kind == null) {
            // Any transaction will do, and usage history needs no enrollment before it.
            return cue.frame().row().sender() == Role.UTILITY
                    ? UsageReports.history(cue)
                    : AccountActions.write(cue, Kind.HISTORY_REQUEST);
        }
        return switch (kind) {
            case MONTHLY_USAGE, INTERVAL_USAGE, INTERIM_NOTICE -> UsageReports.usage(cue, kind);
            case HISTORICAL_USAGE -> UsageReports.history(cue);
            case INVOICE -> Invoices.write(cue);
            case REMITTANCE -> Remittances.write(cue);
            case ASSIGNMENT -> Assignments.write(cue);
            case PAYMENT_ADVISEMENT, RECEIVABLES_ADVISEMENT -> Advisements.write(cue, kind);
            case APPLICATION_ADVICE, POSITIVE_NOTIFICATION -> Advices.write(cue, kind);
            case DELIVERY_REQUIREMENT -> deliveryRequirement(cue);
            default -> AccountActions.write(cue, kind);
        };
    }

    /** No guide's layout is known, so this is base X12: tomorrow's volume for the supplier's whole pool, in MMBtu. */
    private static Document deliveryRequirement(Cue cue) {
        String id = cue.newId("DR");
        Body body = new Body()
                .add("BEG*00*SA*?**?", id, cue.today())
                .add("DTM*002*?", cue.today().plusDays(1))
                .add(Headings.parties(cue))
                .add("PO1*1*?*BZ", DEKATHERMS_A_DAY)
                .add("CTT*1");
        return cue.document(Kind.DELIVERY_REQUIREMENT, id, body, new Document.Plain());
    }
}
