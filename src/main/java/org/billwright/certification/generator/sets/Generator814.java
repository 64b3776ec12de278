package org.billwright.certification.generator.sets;

import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.FrameSequence;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;

/** Writes 814s: enrollments, changes, drops, reinstatements and requests for history, and their responses. */
final class Generator814 {
    private Generator814() {}

    static GeneratedTransaction write(FrameContext frame, Kind kind) {
        return kind == kind.request() ? request(frame, kind) : response(frame, kind);
    }

    private static GeneratedTransaction request(FrameContext frame, Kind kind) {
        String id = frame.newId("RQ");
        String line = frame.newId("LN");
        TransactionBody echoed = kind == Kind.CHANGE_REQUEST ? change(frame) : HeadingSegments.account(frame);
        TransactionBody body = new TransactionBody()
                .add("BGN*13*?*?", id, frame.today())
                .add(HeadingSegments.partiesAndCustomer(frame))
                .add(line(
                        frame,
                        kind,
                        line,
                        kind == Kind.DROP_REQUEST ? frame.layout().get(RehearsalLayout.DROP_ACTION) : "7"));
        switch (kind) {
            case ENROLLMENT_REQUEST -> body.add(echoed).add(EnrollmentSegments.request(frame));
            case DROP_REQUEST ->
                body.add("REF*1P*?", dropReason(frame)).add(echoed).add(serviceEnd(frame));
            case REINSTATEMENT_REQUEST -> body.add(echoed).add(EnrollmentSegments.reinstatement(frame));
            default -> body.add(echoed);
        }
        return frame.transaction(kind, id, body, new GeneratedTransaction.Requested(line, echoed));
    }

    private static GeneratedTransaction response(FrameContext frame, Kind kind) {
        // A utility that lacks the request in EDI still answers one.
        GeneratedTransaction request = frame.targets().stream()
                .filter(target -> target.content() instanceof GeneratedTransaction.Requested)
                .findFirst()
                .orElseGet(() -> request(frame, kind.request()));
        GeneratedTransaction.Requested asked = (GeneratedTransaction.Requested) request.content();
        boolean rejected = frame.action() == Action.REJECT;
        boolean enrolled = kind == Kind.ENROLLMENT_RESPONSE && !rejected;
        String id = frame.newId("RS");
        TransactionBody body = new TransactionBody()
                .add("BGN*11*?*?***?", id, frame.today(), request.id())
                .add(HeadingSegments.partiesAndCustomer(frame));
        if (enrolled) {
            body.add(EnrollmentSegments.address(frame));
        }
        body.add(line(frame, kind.request(), asked.line(), rejected ? "U" : "WQ"));
        if (rejected) {
            RejectCode reason = RejectCode.of(frame);
            body.add("REF*7G*?*?", reason.code(), reason.words());
        }
        body.add(asked.echoed());
        if (enrolled) {
            body.add(EnrollmentSegments.acceptance(frame));
        } else if (kind == Kind.DROP_RESPONSE && !rejected) {
            body.add(serviceEnd(frame));
        }
        return new GeneratedTransaction(kind, id, request.account(), body, new GeneratedTransaction.Plain());
    }

    private static TransactionBody line(FrameContext frame, Kind request, String id, String action) {
        String purpose = switch (request) {
            case ENROLLMENT_REQUEST -> "021";
            case CHANGE_REQUEST -> "001";
            case DROP_REQUEST -> "024";
            case REINSTATEMENT_REQUEST -> "025";
            case HISTORY_REQUEST -> "029";
            default ->
                throw FrameSequence.unwritable(frame.frame(), "the layout of an " + request.words() + " is not known");
        };
        return new TransactionBody()
                .add(
                        "LIN*?*SH*?*SH*?",
                        id,
                        frame.customer().commodityCode(),
                        request == Kind.HISTORY_REQUEST ? "HU" : "CE")
                .add("ASI*?*?", action, purpose);
    }

    /** Where any change will do, each party announces one that later transactions agree with. */
    private static TransactionBody change(FrameContext frame) {
        TransactionBody body = new TransactionBody();
        if (frame.asks(Condition.BILL_OPTION_CHANGE)) {
            body.add("REF*TD*REFBLT")
                    .addIf(frame.scenario().billOption() == BillOption.RATE_READY, "REF*TD*REFPC")
                    .add(HeadingSegments.account(frame))
                    .add(HeadingSegments.billOption(frame));
        } else if (frame.asks(Condition.INTERVAL_SUMMARY)) {
            body.add("REF*TD*REF17").add(HeadingSegments.account(frame)).add("REF*17*SUMMARY");
        } else if (frame.frame().row().sender() == Role.UTILITY) {
            body.add("REF*TD*REFBF").add(HeadingSegments.account(frame)).add("REF*BF*12");
        } else {
            body.add("REF*TD*REF11")
                    .add("REF*11*?", frame.customer().supplierAccount() + "A")
                    .add("REF*12*?", frame.accountNumber());
        }
        body.add("DTM*007*?", frame.calendar().effective(frame.frame()));
        return frame.asks(Condition.BILL_OPTION_CHANGE) ? body.add(EnrollmentSegments.rates(frame)) : body;
    }

    /** The customer has asked the supplier to stop, or has told the utility that it is switching. */
    private static String dropReason(FrameContext frame) {
        FrameRow row = frame.frame().row();
        return row.codes().stream().findFirst().orElse(row.sender() == Role.SUPPLIER ? "B38" : "CHA");
    }

    /** Only the utility sets the date. */
    private static TransactionBody serviceEnd(FrameContext frame) {
        return new TransactionBody()
                .addIf(
                        frame.frame().row().sender() == Role.UTILITY,
                        "DTM*151*?",
                        frame.calendar().serviceEnd());
    }
}
