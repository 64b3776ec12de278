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

    static GeneratedTransaction write(FrameContext frame) {
        if (frame.action() == Action.CANCEL || frame.action() == Action.REVERSE) {
            GeneratedTransaction original = frame.original();
            GeneratedTransaction.Billed billed = billed(original);
            return invoice(
                    frame,
                    new GeneratedTransaction.Billed(billed.usage(), frame.today(), billed.bill()),
                    original.id());
        }
        Optional<GeneratedTransaction> usage = frame.basis();
        GeneratedTransaction.Metered metered = usage.map(GeneratedTransaction::content)
                .filter(GeneratedTransaction.Metered.class::isInstance)
                .map(GeneratedTransaction.Metered.class::cast)
                .orElseGet(() -> Generator867.metered(frame));
        String cited = usage.filter(found -> !frame.hasFault(PlannedFault.USAGE_REFERENCE))
                .map(GeneratedTransaction::id)
                .orElseGet(() -> frame.newId("MU"));
        return invoice(
                frame, new GeneratedTransaction.Billed(cited, frame.today(), UsagePricer.of(frame, metered)), null);
    }

    /** The invoice that the frame is about: the one that it is based on, or else one that no file holds. */
    static GeneratedTransaction underlying(FrameContext frame) {
        return frame.basis().filter(basis -> basis.kind() == Kind.INVOICE).orElseGet(() -> unsent(frame, 1));
    }

    /** An invoice that was sent before the scenario begins, on the day of the reading that ends its period. */
    static GeneratedTransaction unsent(FrameContext frame, int period) {
        Period served = frame.calendar().period(period);
        FrameContext then = new FrameContext(
                frame.scenario(), frame.frame(), frame.account(), served.end().plusDays(1));
        InvoiceAmounts bill =
                UsagePricer.of(then, new GeneratedTransaction.Metered(served, then.readings(served, false), false));
        return invoice(then, new GeneratedTransaction.Billed(then.newId("MU"), then.today(), bill), null);
    }

    /** The account's invoices before this frame that were neither faulty nor taken back. */
    static List<GeneratedTransaction> openInvoices(FrameContext frame) {
        FrameSequence sequence = frame.scenario().sequence();
        return sequence.before(frame.frame()).stream()
                .filter(earlier ->
                        earlier.row().kind() == Kind.INVOICE && earlier.row().fault() == null)
                .filter(earlier -> Stream.of(Action.CANCEL, Action.REVERSE)
                        .noneMatch(
                                undoing -> earlier.row().action() == undoing || sequence.isTargetOf(earlier, undoing)))
                .flatMap(earlier -> frame.account().transactionOf(earlier.id()).stream())
                .toList();
    }

    static BigDecimal owed(FrameContext frame) {
        return openInvoices(frame).stream().map(Generator810::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static BigDecimal total(GeneratedTransaction invoice) {
        return billed(invoice).bill().total();
    }

    static GeneratedTransaction.Billed billed(GeneratedTransaction invoice) {
        return (GeneratedTransaction.Billed) invoice.content();
    }

    private static GeneratedTransaction invoice(
            FrameContext frame, GeneratedTransaction.Billed billed, @Nullable String cancelledId) {
        InvoiceAmounts bill = billed.bill();
        String id = frame.newId("IN");
        boolean message = frame.asks(Condition.BILL_MESSAGE);
        boolean inNote = frame.layout().get(RehearsalLayout.MESSAGE_IN) == RehearsalLayout.MessageIn.NTE;
        TransactionBody body = new TransactionBody()
                .add(
                        "BIG*?*?***?**?*?",
                        frame.today(),
                        id,
                        billed.usage(),
                        bill.finalBill() ? "FE" : "ME",
                        purpose(frame))
                .addIf(message && inNote, "NTE*ADD*?", MESSAGE);
        if (cancelledId != null) {
            body.add("REF*OI*?", cancelledId);
        }
        body.add(HeadingSegments.account(frame))
                .add(HeadingSegments.billOption(frame))
                .add(HeadingSegments.partiesAndCustomer(frame))
                .addIf(
                        cancelledId == null && !billReady(frame),
                        "ITD******?",
                        frame.today().plusDays(DAYS_TO_PAY))
                .addIf(message && !inNote, "PID*F*GEN***?*R1", MESSAGE)
                .add(BalanceSegments.of(frame, bill))
                .add(loops(frame, bill))
                .add(
                        "TDS*?",
                        TransactionBody.cents(
                                frame.hasFault(PlannedFault.INVOICE_TOTAL)
                                        ? bill.total().add(PlannedFault.TOTAL_ERROR)
                                        : bill.total()))
                .add("CTT*?", bill.loops().size());
        return frame.transaction(Kind.INVOICE, id, body, billed);
    }

    private static String purpose(FrameContext frame) {
        return switch (frame.action()) {
            case CANCEL -> "01";
            case REVERSE -> "17";
            case REISSUE -> "18";
            default -> "00";
        };
    }

    private static TransactionBody loops(FrameContext frame, InvoiceAmounts bill) {
        RehearsalLayout layout = frame.layout();
        boolean gas = frame.customer().commodity() == Commodity.GAS;
        boolean billReady = billReady(frame);
        TransactionBody body = new TransactionBody();
        int loopCount = 0;
        int lines = 0;
        for (InvoiceAmounts.InvoiceLoop loop : bill.loops()) {
            body.add(
                    "IT1*?*****SV*?*C3*?",
                    ++loopCount,
                    gas ? "GAS" : layout.get(RehearsalLayout.ELECTRIC_ON_INVOICE),
                    loop.level());
            InvoiceAmounts.TaxLine tax = loop.tax();
            if (tax != null) {
                body.add(
                        "TXI*?*?*?****?*?",
                        layout.get(RehearsalLayout.TAX_CODE),
                        tax.amount(),
                        tax.rate(),
                        tax.counted() ? "A" : "O",
                        tax.base());
            }
            Meter meter = loop.meter();
            if (meter != null) {
                body.addIf(loop.level() == InvoiceAmounts.Level.METER, "REF*MG*?", Objects.toString(meter.number(), ""))
                        .addIf(!billReady, "REF*RB*?", meter.rateCode());
            }
            body.dates(bill.period());
            for (InvoiceAmounts.ChargeLine line : loop.lines()) {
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

    private static boolean billReady(FrameContext frame) {
        return frame.frame().row().sender() == Role.SUPPLIER;
    }
}
