package org.billwright.certification.rehearsal;

import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;

/** Writes 814s: enrollments, changes, drops, reinstatements and requests for history, and their responses. */
final class AccountActions {
    private AccountActions() {}

    static Document write(Cue cue, Kind kind) {
        return kind == kind.request() ? request(cue, kind) : response(cue, kind);
    }

    private static Document request(Cue cue, Kind kind) {
        String id = cue.newId("RQ");
        String line = cue.newId("LN");
        Body echoed = kind == Kind.CHANGE_REQUEST ? change(cue) : Headings.account(cue);
        Body body = new Body()
                .add("BGN*13*?*?", id, cue.today())
                .add(Headings.partiesAndCustomer(cue))
                .add(line(
                        cue,
                        kind,
                        line,
                        kind == Kind.DROP_REQUEST ? cue.layout().get(Layout.DROP_ACTION) : "7"));
        switch (kind) {
            case ENROLLMENT_REQUEST -> body.add(echoed).add(Enrollments.asked(cue));
            case DROP_REQUEST ->
                body.add("REF*1P*?", dropReason(cue)).add(echoed).add(serviceEnd(cue));
            case REINSTATEMENT_REQUEST -> body.add(echoed).add(Enrollments.reinstated(cue));
            default -> body.add(echoed);
        }
        return cue.document(kind, id, body, new Document.Request(line, echoed));
    }

    private static Document response(Cue cue, Kind kind) {
        // A utility that lacks the request in EDI still answers one.
        Document request = cue.targets().stream()
                .filter(target -> target.content() instanceof Document.Request)
                .findFirst()
                .orElseGet(() -> request(cue, kind.request()));
        Document.Request asked = (Document.Request) request.content();
        boolean refused = cue.action() == Action.REJECT;
        boolean enrolled = kind == Kind.ENROLLMENT_RESPONSE && !refused;
        String id = cue.newId("RS");
        Body body =
                new Body().add("BGN*11*?*?***?", id, cue.today(), request.id()).add(Headings.partiesAndCustomer(cue));
        if (enrolled) {
            body.add(Enrollments.address(cue));
        }
        body.add(line(cue, kind.request(), asked.line(), refused ? "U" : "WQ"));
        if (refused) {
            Reason reason = Reason.of(cue);
            body.add("REF*7G*?*?", reason.code(), reason.words());
        }
        body.add(asked.echoed());
        if (enrolled) {
            body.add(Enrollments.granted(cue));
        } else if (kind == Kind.DROP_RESPONSE && !refused) {
            body.add(serviceEnd(cue));
        }
        return new Document(kind, id, request.account(), body, new Document.Plain());
    }

    private static Body line(Cue cue, Kind request, String id, String action) {
        String purpose = switch (request) {
            case ENROLLMENT_REQUEST -> "021";
            case CHANGE_REQUEST -> "001";
            case DROP_REQUEST -> "024";
            case REINSTATEMENT_REQUEST -> "025";
            case HISTORY_REQUEST -> "029";
            default -> throw Plot.unwritable(cue.frame(), "the layout of an " + request.words() + " is not known");
        };
        return new Body()
                .add(
                        "LIN*?*SH*?*SH*?",
                        id,
                        cue.customer().commodityCode(),
                        request == Kind.HISTORY_REQUEST ? "HU" : "CE")
                .add("ASI*?*?", action, purpose);
    }

    /** Where any change will do, each party announces one that later transactions agree with. */
    private static Body change(Cue cue) {
        Body body = new Body();
        if (cue.asks(Condition.BILL_OPTION_CHANGE)) {
            body.add("REF*TD*REFBLT")
                    .addIf(cue.stage().billOption() == BillOption.RATE_READY, "REF*TD*REFPC")
                    .add(Headings.account(cue))
                    .add(Headings.billOption(cue));
        } else if (cue.asks(Condition.INTERVAL_SUMMARY)) {
            body.add("REF*TD*REF17").add(Headings.account(cue)).add("REF*17*SUMMARY");
        } else if (cue.frame().row().sender() == Role.UTILITY) {
            body.add("REF*TD*REFBF").add(Headings.account(cue)).add("REF*BF*12");
        } else {
            body.add("REF*TD*REF11")
                    .add("REF*11*?", cue.customer().supplierAccount() + "A")
                    .add("REF*12*?", cue.accountNumber());
        }
        body.add("DTM*007*?", cue.timetable().effective(cue.frame()));
        return cue.asks(Condition.BILL_OPTION_CHANGE) ? body.add(Enrollments.rates(cue)) : body;
    }

    /** The customer has asked the supplier to stop, or has told the utility that it is switching. */
    private static String dropReason(Cue cue) {
        FrameRow row = cue.frame().row();
        return row.codes().stream().findFirst().orElse(row.sender() == Role.SUPPLIER ? "B38" : "CHA");
    }

    /** Only the utility sets the date. */
    private static Body serviceEnd(Cue cue) {
        return new Body()
                .addIf(
                        cue.frame().row().sender() == Role.UTILITY,
                        "DTM*151*?",
                        cue.timetable().serviceEnd());
    }
}
