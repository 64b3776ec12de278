package org.billwright.certification.rehearsal;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;
import org.jspecify.annotations.Nullable;

/** Writes 810s: originals, restatements, cancels, reversals and reissues. */
final class Invoices {
    private static final int DAYS_TO_PAY = 20;
    private static final String MESSAGE = "THANK YOU FOR YOUR BUSINESS. OUR CHARGES NOW APPEAR ON THIS BILL.";

    private Invoices() {}

    static Document write(Cue cue) {
        if (cue.action() == Action.CANCEL || cue.action() == Action.REVERSE) {
            Document original = cue.original();
            Document.Billed billed = billed(original);
            return invoice(cue, new Document.Billed(billed.usage(), cue.today(), billed.bill()), original.id());
        }
        Optional<Document> usage = cue.basis();
        Document.Metered metered = usage.map(Document::content)
                .filter(Document.Metered.class::isInstance)
                .map(Document.Metered.class::cast)
                .orElseGet(() -> UsageReports.metered(cue));
        String cited = usage.filter(found -> !cue.commits(Fault.USAGE_REFERENCE))
                .map(Document::id)
                .orElseGet(() -> cue.newId("MU"));
        return invoice(cue, new Document.Billed(cited, cue.today(), Pricing.of(cue, metered)), null);
    }

    /** The invoice that the frame is about: the one that it is based on, or else one that no file holds. */
    static Document behind(Cue cue) {
        return cue.basis().filter(basis -> basis.kind() == Kind.INVOICE).orElseGet(() -> unsent(cue, 1));
    }

    /** An invoice that was sent before the scenario begins, on the day of the reading that ends its period. */
    static Document unsent(Cue cue, int period) {
        Period served = cue.timetable().period(period);
        Cue then = new Cue(cue.stage(), cue.frame(), cue.account(), served.end().plusDays(1));
        Bill bill = Pricing.of(then, new Document.Metered(served, then.readings(served, false), false));
        return invoice(then, new Document.Billed(then.newId("MU"), then.today(), bill), null);
    }

    /** The account's invoices before this frame that were neither faulty nor taken back. */
    static List<Document> live(Cue cue) {
        Plot plot = cue.stage().plot();
        return plot.before(cue.frame()).stream()
                .filter(frame ->
                        frame.row().kind() == Kind.INVOICE && frame.row().fault() == null)
                .filter(frame -> Stream.of(Action.CANCEL, Action.REVERSE)
                        .noneMatch(undoing -> frame.row().action() == undoing || plot.undergoes(frame, undoing)))
                .flatMap(frame -> cue.account().played(frame.id()).stream())
                .toList();
    }

    static BigDecimal owed(Cue cue) {
        return live(cue).stream().map(Invoices::total).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static BigDecimal total(Document invoice) {
        return billed(invoice).bill().total();
    }

    static Document.Billed billed(Document invoice) {
        return (Document.Billed) invoice.content();
    }

    private static Document invoice(Cue cue, Document.Billed billed, @Nullable String takenBack) {
        Bill bill = billed.bill();
        String id = cue.newId("IN");
        boolean message = cue.asks(Condition.BILL_MESSAGE);
        boolean inNote = cue.layout().get(Layout.MESSAGE_IN) == Layout.MessageIn.NTE;
        Body body = new Body()
                .add("BIG*?*?***?**?*?", cue.today(), id, billed.usage(), bill.last() ? "FE" : "ME", purpose(cue))
                .addIf(message && inNote, "NTE*ADD*?", MESSAGE);
        if (takenBack != null) {
            body.add("REF*OI*?", takenBack);
        }
        body.add(Headings.account(cue))
                .add(Headings.billOption(cue))
                .add(Headings.partiesAndCustomer(cue))
                .addIf(
                        takenBack == null && !billReady(cue),
                        "ITD******?",
                        cue.today().plusDays(DAYS_TO_PAY))
                .addIf(message && !inNote, "PID*F*GEN***?*R1", MESSAGE)
                .add(Balances.of(cue, bill))
                .add(sections(cue, bill))
                .add(
                        "TDS*?",
                        Body.cents(
                                cue.commits(Fault.INVOICE_TOTAL) ? bill.total().add(Fault.SLIP) : bill.total()))
                .add("CTT*?", bill.sections().size());
        return cue.document(Kind.INVOICE, id, body, billed);
    }

    private static String purpose(Cue cue) {
        return switch (cue.action()) {
            case CANCEL -> "01";
            case REVERSE -> "17";
            case REISSUE -> "18";
            default -> "00";
        };
    }

    private static Body sections(Cue cue, Bill bill) {
        Layout layout = cue.layout();
        boolean gas = cue.customer().commodity() == Commodity.GAS;
        boolean billReady = billReady(cue);
        Body body = new Body();
        int loops = 0;
        int lines = 0;
        for (Bill.Section section : bill.sections()) {
            body.add(
                    "IT1*?*****SV*?*C3*?",
                    ++loops,
                    gas ? "GAS" : layout.get(Layout.ELECTRIC_ON_INVOICE),
                    section.level());
            Bill.Tax tax = section.tax();
            if (tax != null) {
                body.add(
                        "TXI*?*?*?****?*?",
                        layout.get(Layout.TAX_CODE),
                        tax.amount(),
                        tax.rate(),
                        tax.counted() ? "A" : "O",
                        tax.base());
            }
            Meter meter = section.meter();
            if (meter != null) {
                body.addIf(section.level() == Bill.Level.METER, "REF*MG*?", Objects.toString(meter.number(), ""))
                        .addIf(!billReady, "REF*RB*?", meter.rateCode());
            }
            body.dates(bill.period());
            for (Bill.Line line : section.lines()) {
                // The supplier says how its own charges are printed: in which order, and in which words.
                body.add("SLN*?**A", ++lines)
                        .add(
                                "SAC*?*?*?*?*?***?*?*?***?**?",
                                line.counted() ? "C" : "N",
                                layout.orEmpty(billReady ? Layout.BILL_READY_SERVICE : Layout.RATE_READY_SERVICE),
                                gas ? "GU" : "EU",
                                line.code(),
                                Body.cents(line.amount()),
                                line.price(),
                                line.unit(),
                                line.quantity(),
                                billReady ? lines : "",
                                billReady ? line.text() : "");
            }
        }
        return body;
    }

    private static boolean billReady(Cue cue) {
        return cue.frame().row().sender() == Role.SUPPLIER;
    }
}
