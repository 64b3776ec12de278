package org.billwright.x12.read;

import static org.billwright.x12.X12Characters.quoted;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.billwright.x12.ElementValues;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.Interchange;
import org.billwright.x12.InterchangeAddress;
import org.billwright.x12.Segment;
import org.billwright.x12.SyntaxFault;
import org.billwright.x12.SyntaxFaultKind;
import org.billwright.x12.X12Characters;
import org.billwright.x12.X12Event;
import org.billwright.x12.X12Event.GroupEnd;
import org.billwright.x12.X12Event.GroupStart;
import org.billwright.x12.X12Event.InterchangeEnd;
import org.billwright.x12.X12Event.InterchangeStart;
import org.billwright.x12.X12Event.Notice;
import org.billwright.x12.read.EnvelopePrescan.Result;
import org.billwright.x12.read.SegmentScanner.Token;
import org.billwright.x12.validate.EnvelopeValidator;
import org.billwright.x12.validate.X12Dictionary;
import org.jspecify.annotations.Nullable;

/** Turns the segments of a file into events. A header or trailer closes whatever is still open beneath it. */
final class EventAssembler implements Closeable {
    /** Requests for a grade of service or a delivery time, and notices of delivery: the network's business. */
    private static final Set<String> SERVICE_SEGMENTS = Set.of("ISB", "ISE", "TA3");

    private final SegmentScanner scanner;
    private final EnvelopePrescan prescan;
    private final ElementSplitter splitter = new ElementSplitter();
    private final StrictReader strict;
    private final ReaderLimits limits;
    private final Consumer<X12Event> events;
    private final boolean foundX12;

    private Result result = new Result(List.of(), Map.of(), "", EnvelopePrescan.Extent.NONE);
    private @Nullable Interchange interchange;
    private @Nullable FunctionalGroup group;
    private @Nullable TransactionSetBuilder transaction;
    private @Nullable StraySegments strays;
    private ControlNumberSet seen = new ControlNumberSet();
    private int interchanges;
    private int groups;
    private int groupsInInterchange;
    private int transactionsInInterchange;
    private boolean finished;

    EventAssembler(
            DecodedContent content,
            FileEncoding encoding,
            StrictReader.Scope scope,
            ReaderLimits limits,
            Consumer<X12Event> events)
            throws IOException {
        this.limits = limits;
        this.events = events;
        this.strict = new StrictReader(content, encoding, scope);
        SegmentScanner ahead = new SegmentScanner(content, encoding, limits, repair -> {});
        try {
            this.prescan = new EnvelopePrescan(ahead, splitter);
            this.scanner = new SegmentScanner(content, encoding, limits, this::notice);
        } catch (IOException | RuntimeException e) {
            ahead.close();
            throw e;
        }
        this.foundX12 = !prescan.atEnd();
        this.finished = !foundX12;
    }

    boolean foundX12() {
        return foundX12;
    }

    /** Takes in one more segment, and returns false once the file has ended. */
    boolean step() {
        if (finished) {
            return false;
        }
        Token token = scanner.advance();
        if (token == Token.SEGMENT) {
            accept(scanner.segment());
            return true;
        }
        endInterchange();
        finished = token == Token.END;
        if (!finished) {
            result = prescan.next();
            if (token == Token.ISA) {
                startInterchange(scanner.isa());
            }
            result.faults().forEach(this::notice);
        }
        return !finished;
    }

    boolean finished() {
        return finished;
    }

    long bytesRead() {
        return scanner.bytesRead();
    }

    private void accept(RawSegment raw) {
        switch (raw.id()) {
            case "ST" -> startTransaction(splitter.read(raw, 1));
            case "GS" -> startGroup(splitter.read(raw, 0));
            case "GE" -> endGroup(splitter.read(raw, 0));
            case "IEA" -> endInterchange();
            default -> {
                if (transaction == null) {
                    acceptOutside(raw);
                } else {
                    transaction.add(raw, splitter);
                    if (raw.id().equals("SE")) {
                        endTransaction();
                    }
                }
            }
        }
    }

    private void acceptOutside(RawSegment raw) {
        if (raw.id().equals("TA1")) {
            Segment ta1 = splitter.read(raw, 0);
            if (ta1.get(4).equals("R") && interchange != null) {
                events.accept(new X12Event.InterchangeRejected(
                        interchange, ta1.get(1), EnvelopeValidator.stamp(ta1, 2), ta1.get(5)));
            } else if (!ta1.get(4).equals("A")) {
                notice(objection(ta1));
            }
        } else if (!SERVICE_SEGMENTS.contains(raw.id())) {
            strays = strays == null ? StraySegments.of(raw, scanner.line()) : strays.and(raw);
        }
    }

    private SyntaxFault objection(Segment ta1) {
        String reason = X12Dictionary.code("TA1", 5, ta1.get(5));
        boolean rejected = ta1.get(4).equals("R");
        String what = "The TA1 at line " + scanner.line() + (rejected ? " rejects" : " notes an error in")
                + " interchange " + quoted(ta1.get(1)) + " with code " + quoted(ta1.get(5))
                + (reason == null ? "" : " (" + reason + ")");
        String remedy = rejected ? ". Correct that interchange and send it again." : ". It need not be sent again.";
        return SyntaxFault.warning(SyntaxFaultKind.PARTNER_OBJECTS, what + remedy);
    }

    private void startInterchange(Segment isa) {
        groupsInInterchange = 0;
        transactionsInInterchange = 0;
        interchange = new Interchange(
                ++interchanges,
                new InterchangeAddress(visible(isa, 5), visible(isa, 6)),
                new InterchangeAddress(visible(isa, 7), visible(isa, 8)),
                EnvelopeValidator.stamp(isa, 9),
                visible(isa, 12),
                visible(isa, 13),
                isa.get(14).equals("1"),
                isa.get(15).equalsIgnoreCase("T") || isa.get(15).equalsIgnoreCase("I"),
                scanner.delimiters(),
                result.digest(),
                result.faults());
        events.accept(new InterchangeStart(interchange));
    }

    /** The ISA is the one segment that has not been through the element splitter. */
    private static String visible(Segment isa, int n) {
        return X12Characters.visible(isa.get(n));
    }

    private void startGroup(Segment gs) {
        endGroup(null);
        if (interchange != null) {
            List<SyntaxFault> faults = result.groupFaults().getOrDefault(++groupsInInterchange, List.of());
            group = new FunctionalGroup(
                    ++groups, interchange, gs.get(1), gs.get(2), gs.get(3), gs.get(6), gs.get(8), faults);
            seen = new ControlNumberSet();
            events.accept(new GroupStart(group));
            faults.forEach(this::notice);
        }
    }

    private void startTransaction(Segment st) {
        endTransaction();
        SyntaxFault rejection = SyntaxFault.firstError(result.faults());
        if (rejection == null && group != null) {
            rejection = SyntaxFault.firstError(group.faults());
        }
        boolean repeated = group != null && !seen.add(st.get(2));
        transaction = new TransactionSetBuilder(st, group, scanner.delimiters(), limits);
        transaction.checkPlace(rejection, repeated);
    }

    private void endTransaction() {
        if (transaction != null) {
            events.accept(strict.validate(transaction.build(), ++transactionsInInterchange, result));
            transaction = null;
        }
        if (strays != null) {
            notice(strays.fault());
            strays = null;
        }
    }

    private void endGroup(@Nullable Segment ge) {
        endTransaction();
        if (group != null) {
            boolean counted =
                    ge != null && ElementValues.isDigits(ge.get(1)) && ge.get(1).length() < 19;
            events.accept(new GroupEnd(group, ge != null && counted ? Long.valueOf(ge.get(1)) : null));
            group = null;
        }
    }

    private void endInterchange() {
        endGroup(null);
        if (interchange != null) {
            events.accept(new InterchangeEnd(interchange));
            interchange = null;
        }
    }

    private void notice(SyntaxFault fault) {
        events.accept(new Notice(fault));
    }

    @Override
    public void close() throws IOException {
        IOUtils.close(scanner, prescan, strict);
    }
}
