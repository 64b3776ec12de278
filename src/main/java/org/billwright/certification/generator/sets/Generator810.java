package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.FrameSequence;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.certification.generator.model.InvoiceAmounts;
import org.billwright.certification.generator.model.Meter;
import org.billwright.certification.generator.model.PlannedFault;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;
import org.jspecify.annotations.Nullable;

/** Writes 810s: originals, restatements, cancels, reversals and reissues. */
final class Generator810 {
    private static final int DAYS_TO_PAY = 20;
    private static final String MESSAGE = "THANK YOU FOR YOUR BUSINESS. OUR CHARGES NOW APPEAR ON THIS BILL.";

    private Generator810() {}

    static GeneratedTransaction write(FrameContext frameContext) {
        if (frameContext.action() == Action.CANCEL || frameContext.action() == Action.REVERSE) {
            GeneratedTransaction original = frameContext.original();
            GeneratedTransaction.Billed billed = billed(original);
            return invoice(
                    frameContext,
                    new GeneratedTransaction.Billed(billed.usage(), frameContext.today(), billed.bill()),
                    original.id());
        }
        Optional<GeneratedTransaction> usage = frameContext.basis();
        GeneratedTransaction.Metered metered = usage.map(GeneratedTransaction::content)
                .filter(GeneratedTransaction.Metered.class::isInstance)
                .map(GeneratedTransaction.Metered.class::cast)
                .orElseGet(() -> Generator867.metered(frameContext));
        String cited = usage.filter(found -> !frameContext.commits(PlannedFault.USAGE_REFERENCE))
                .map(GeneratedTransaction::id)
                .orElseGet(() -> frameContext.newId("MU"));
        return invoice(
                frameContext,
                new GeneratedTransaction.Billed(cited, frameContext.today(), UsagePricer.of(frameContext, metered)),
                null);
    }

    /** The invoice that the frame is about: the one that it is based on, or else one that no file holds. */
    static GeneratedTransaction behind(FrameContext frameContext) {
        return frameContext
                .basis()
                .filter(basis -> basis.kind() == Kind.INVOICE)
                .orElseGet(() -> unsent(frameContext, 1));
    }

    /** An invoice that was sent before the scenario begins, on the day of the reading that ends its period. */
    static GeneratedTransaction unsent(FrameContext frameContext, int period) {
        Period served = frameContext.timetable().period(period);
        FrameContext then = new FrameContext(
                frameContext.stage(),
                frameContext.frame(),
                frameContext.account(),
                served.end().plusDays(1));
        InvoiceAmounts bill =
                UsagePricer.of(then, new GeneratedTransaction.Metered(served, then.readings(served, false), false));
        return invoice(then, new GeneratedTransaction.Billed(then.newId("MU"), then.today(), bill), null);
    }

    /** The account's invoices before this frame that were neither faulty nor taken back. */
    static List<GeneratedTransaction> live(FrameContext frameContext) {
        FrameSequence sequence = frameContext.stage().plot();
        return sequence.before(frameContext.frame()).stream()
                .filter(frame ->
                        frame.row().kind() == Kind.INVOICE && frame.row().fault() == null)
                .filter(frame -> Stream.of(Action.CANCEL, Action.REVERSE)
                        .noneMatch(undoing -> frame.row().action() == undoing || sequence.undergoes(frame, undoing)))
                .flatMap(frame -> frameContext.account().played(frame.id()).stream())
                .toList();
    }

    static BigDecimal owed(FrameContext frameContext) {
        return live(frameContext).stream().map(Generator810::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static BigDecimal total(GeneratedTransaction invoice) {
        return billed(invoice).bill().total();
    }

    static GeneratedTransaction.Billed billed(GeneratedTransaction invoice) {
        return (GeneratedTransaction.Billed) invoice.content();
    }

    private static GeneratedTransaction invoice(
            FrameContext frameContext, GeneratedTransaction.Billed billed, @Nullable String takenBack) {
        InvoiceAmounts bill = billed.bill();
        String id = frameContext.newId("IN");
        boolean message = frameContext.asks(Condition.BILL_MESSAGE);
        boolean inNote = frameContext.layout().get(RehearsalLayout.MESSAGE_IN) == RehearsalLayout.MessageIn.NTE;
        TransactionBody body = new TransactionBody()
                .add(
                        "BIG*?*?***?**?*?",
                        frameContext.today(),
                        id,
                        billed.usage(),
                        bill.last() ? "FE" : "ME",
                        purpose(frameContext))
                .addIf(message && inNote, "NTE*ADD*?", MESSAGE);
        if (takenBack != null) {
            body.add("REF*OI*?", takenBack);
        }
        body.add(HeadingSegments.account(frameContext))
                .add(HeadingSegments.billOption(frameContext))
                .add(HeadingSegments.partiesAndCustomer(frameContext))
                .addIf(
                        takenBack == null && !billReady(frameContext),
                        "ITD******?",
                        frameContext.today().plusDays(DAYS_TO_PAY))
                .addIf(message && !inNote, "PID*F*GEN***?*R1", MESSAGE)
                .add(BalanceSegments.of(frameContext, bill))
                .add(sections(frameContext, bill))
                .add(
                        "TDS*?",
                        TransactionBody.cents(
                                frameContext.commits(PlannedFault.INVOICE_TOTAL)
                                        ? bill.total().add(PlannedFault.SLIP)
                                        : bill.total()))
                .add("CTT*?", bill.sections().size());
        return frameContext.document(Kind.INVOICE, id, body, billed);
    }

    private static String purpose(FrameContext frameContext) {
        return switch (frameContext.action()) {
            case CANCEL -> "01";
            case REVERSE -> "17";
            case REISSUE -> "18";
            default -> "00";
        };
    }

    private static TransactionBody sections(FrameContext frameContext, InvoiceAmounts bill) {
        RehearsalLayout layout = frameContext.layout();
        boolean gas = frameContext.customer().commodity() == Commodity.GAS;
        boolean billReady = billReady(frameContext);
        TransactionBody body = new TransactionBody();
        int loops = 0;
        int lines = 0;
        for (InvoiceAmounts.Section section : bill.sections()) {
            body.add(
                    "IT1*?*****SV*?*C3*?",
                    ++loops,
                    gas ? "GAS" : layout.get(RehearsalLayout.ELECTRIC_ON_INVOICE),
                    section.level());
            InvoiceAmounts.Tax tax = section.tax();
            if (tax != null) {
                body.add(
                        "TXI*?*?*?****?*?",
                        layout.get(RehearsalLayout.TAX_CODE),
                        tax.amount(),
                        tax.rate(),
                        tax.counted() ? "A" : "O",
                        tax.base());
            }
            Meter meter = section.meter();
            if (meter != null) {
                body.addIf(
                                section.level() == InvoiceAmounts.Level.METER,
                                "REF*MG*?",
                                Objects.toString(meter.number(), ""))
                        .addIf(!billReady, "REF*RB*?", meter.rateCode());
            }
            body.dates(bill.period());
            for (InvoiceAmounts.Line line : section.lines()) {
                // The supplier says how its own charges are printed: in which order, and in which words.
                body.add("SLN*?**A", ++lines)
                        .add(
                                "SAC*?*?*?*?*?***?*?*?***?**?",
                                line.counted() ? "C" : "N",
                                layout.orEmpty(
                                        billReady
                                                ? RehearsalLayout.BILL_READY_SERVICE
                                                : RehearsalLayout.RATE_READY_SERVICE),
                                gas ? "GU" : "EU",
                                line.code(),
                                TransactionBody.cents(line.amount()),
                                line.price(),
                                line.unit(),
                                line.quantity(),
                                billReady ? lines : "",
                                billReady ? line.text() : "");
            }
        }
        return body;
    }

    private static boolean billReady(FrameContext frameContext) {
        return frameContext.frame().row().sender() == Role.SUPPLIER;
    }
}
