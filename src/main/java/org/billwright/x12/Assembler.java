package org.billwright.x12;

import static org.billwright.x12.Characters.quoted;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.billwright.x12.Scout.Survey;
import org.billwright.x12.Tidier.At;
import org.billwright.x12.X12Event.GroupEnd;
import org.billwright.x12.X12Event.GroupStart;
import org.billwright.x12.X12Event.InterchangeEnd;
import org.billwright.x12.X12Event.InterchangeStart;
import org.billwright.x12.X12Event.Notice;
import org.jspecify.annotations.Nullable;

/** Turns the segments of a file into events. A header or trailer closes whatever is still open beneath it. */
final class Assembler implements Closeable {
    /** Requests for a grade of service or a delivery time, and notices of delivery: the network's business. */
    private static final Set<String> SERVICE_SEGMENTS = Set.of("ISB", "ISE", "TA3");

    private final Tidier tidier;
    private final Scout scout;
    private final Tokenizer tokenizer;
    private final StrictReader strict;
    private final Limits limits;
    private final Consumer<X12Event> events;

    private Survey survey = new Survey(List.of(), Map.of(), "", Scout.Extent.NONE);
    private @Nullable Interchange interchange;
    private @Nullable Group group;
    private @Nullable TransactionBuilder transaction;
    private @Nullable StrayRun strays;
    private ControlNumbersSeen seen = new ControlNumbersSeen();
    private int interchanges;
    private int groups;
    private int groupsInInterchange;
    private int transactionsInInterchange;
    private boolean finished;

    private Assembler(Tidier tidier, Scout scout, Tokenizer tokenizer, StrictReader strict, Limits limits, Consumer<X12Event> events) {
        this.tidier = tidier;
        this.scout = scout;
        this.tokenizer = tokenizer;
        this.strict = strict;
        this.limits = limits;
        this.events = events;
    }

    /** Returns null when the file holds no X12. */
    static @Nullable Assembler open(Payload payload, Encoding encoding, StrictReader.Scope scope, Limits limits, Consumer<X12Event> events)
            throws IOException {
        Tidier ahead = new Tidier(payload, encoding, limits, repair -> {});
        Assembler assembler = null;
        try {
            Tokenizer tokenizer = new Tokenizer();
            Scout scout = new Scout(ahead, tokenizer);
            if (!scout.atEnd()) {
                Tidier tidier = new Tidier(payload, encoding, limits, repair -> events.accept(new Notice(repair)));
                assembler = new Assembler(tidier, scout, tokenizer, new StrictReader(payload, encoding, scope), limits, events);
            }
            return assembler;
        } finally {
            if (assembler == null) {
                ahead.close();
            }
        }
    }

    /** Takes in one more segment, and returns false once the file has ended. */
    boolean step() {
        if (finished) {
            return false;
        }
        At at = tidier.advance();
        if (at == At.SEGMENT) {
            accept(tidier.segment());
            return true;
        }
        endInterchange();
        finished = at == At.END;
        if (!finished) {
            survey = scout.next();
            if (at == At.ISA) {
                startInterchange(tidier.isa());
            }
            survey.faults().forEach(this::notice);
        }
        return !finished;
    }

    boolean finished() {
        return finished;
    }

    long bytesRead() {
        return tidier.bytesRead();
    }

    private void accept(RawSegment raw) {
        switch (raw.id()) {
            case "ST" -> startTransaction(tokenizer.read(raw, 1));
            case "GS" -> startGroup(tokenizer.read(raw, 0));
            case "GE" -> endGroup(tokenizer.read(raw, 0));
            case "IEA" -> endInterchange();
            default -> {
                if (transaction == null) {
                    acceptOutside(raw);
                } else {
                    transaction.add(raw, tokenizer);
                    if (raw.id().equals("SE")) {
                        endTransaction();
                    }
                }
            }
        }
    }

    private void acceptOutside(RawSegment raw) {
        if (raw.id().equals("TA1")) {
            Segment ta1 = tokenizer.read(raw, 0);
            if (ta1.get(4).equals("R") && interchange != null) {
                events.accept(new X12Event.InterchangeRejected(
                        interchange, ta1.get(1), EnvelopeCheck.stamp(ta1, 2), ta1.get(5)));
            } else if (!ta1.get(4).equals("A")) {
                notice(objection(ta1));
            }
        } else if (!SERVICE_SEGMENTS.contains(raw.id())) {
            strays = strays == null ? StrayRun.of(raw, tidier.line()) : strays.and(raw);
        }
    }

    private SyntaxFault objection(Segment ta1) {
        String reason = Glossary.code("TA1", 5, ta1.get(5));
        boolean rejected = ta1.get(4).equals("R");
        return SyntaxFault.warning(
                Cause.PARTNER_OBJECTS,
                "The TA1 at line " + tidier.line() + (rejected ? " rejects" : " notes an error in") + " interchange "
                        + quoted(ta1.get(1)) + " with code " + quoted(ta1.get(5))
                        + (reason == null ? "" : " (" + reason + ")")
                        + (rejected
                                ? ". Correct that interchange and send it again."
                                : ". It need not be sent again."));
    }

    private void startInterchange(Segment isa) {
        groupsInInterchange = 0;
        transactionsInInterchange = 0;
        interchange = new Interchange(
                ++interchanges,
                new Address(visible(isa, 5), visible(isa, 6)),
                new Address(visible(isa, 7), visible(isa, 8)),
                EnvelopeCheck.stamp(isa, 9),
                visible(isa, 12),
                visible(isa, 13),
                isa.get(14).equals("1"),
                isa.get(15).equalsIgnoreCase("T") || isa.get(15).equalsIgnoreCase("I"),
                tidier.delimiters(),
                survey.digest(),
                survey.faults());
        events.accept(new InterchangeStart(interchange));
    }

    /** The ISA is the one segment that has not been through the tokenizer. */
    private static String visible(Segment isa, int n) {
        return Characters.visible(isa.get(n));
    }

    private void startGroup(Segment gs) {
        endGroup(null);
        if (interchange != null) {
            List<SyntaxFault> faults = survey.groupFaults().getOrDefault(++groupsInInterchange, List.of());
            group = new Group(++groups, interchange, gs.get(1), gs.get(2), gs.get(3), gs.get(6), gs.get(8), faults);
            seen = new ControlNumbersSeen();
            events.accept(new GroupStart(group));
            faults.forEach(this::notice);
        }
    }

    private void startTransaction(Segment st) {
        endTransaction();
        SyntaxFault rejection = SyntaxFault.firstError(survey.faults());
        if (rejection == null && group != null) {
            rejection = SyntaxFault.firstError(group.faults());
        }
        boolean repeated = group != null && !seen.add(st.get(2));
        transaction = new TransactionBuilder(st, group, tidier.delimiters(), limits);
        transaction.checkPlace(rejection, repeated);
    }

    private void endTransaction() {
        if (transaction != null) {
            events.accept(strict.validate(transaction.build(), ++transactionsInInterchange, survey));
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
                    ge != null && Values.isDigits(ge.get(1)) && ge.get(1).length() < 19;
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
        IOUtils.close(tidier, scout, strict);
    }
}
