package org.billwright.facts.mapping;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Advice;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;

/** Reads an 824. */
final class AdviceReader {
    private AdviceReader() {}

    static Advice read(Loop body, TransactionHeading heading) {
        Segment bgn = body.segment("BGN");
        List<Loop> loops = body.loops("OTI");
        boolean positive = !loops.isEmpty() && loops.stream().allMatch(loop -> purpose(loop) == Purpose.ACCEPTANCE);
        Kind kind = positive ? Kind.POSITIVE_NOTIFICATION : Kind.APPLICATION_ADVICE;
        List<Advice.Answer> lines = new ArrayList<>();
        for (Loop loop : loops) {
            List<Segment> errors =
                    loop.all("TED").stream().filter(ted -> ted.text(2) != null).toList();
            List<String> codes = errors.stream().map(ted -> ted.get(2)).toList();
            Item item = heading.item(kind, purpose(loop), heading.sender())
                    .line(lines.size() + 1)
                    .identified(bgn.text(2), bgn.date(3))
                    .accountIn(loop.first("REF", "12") != null ? loop : body)
                    .refersTo(loop.head().text(3), loop.ref("6O"))
                    .reasons(codes)
                    .build();
            Segment oti = loop.head();
            boolean oneAccount = oti.get(1).equals("TP");
            boolean resend = !bgn.get(8).equals("EV");
            lines.add(new Advice.Answer(item, loop, oti.text(10), oneAccount, codes, resend, reason(errors, loop)));
        }
        boolean notice = !loops.isEmpty() && loops.stream().allMatch(loop -> purpose(loop) == Purpose.NOTICE);
        Purpose purpose = positive ? Purpose.ACCEPTANCE : notice ? Purpose.NOTICE : Purpose.REFUSAL;
        Item item = heading.item(kind, purpose, heading.sender())
                .identified(bgn.text(2), bgn.date(3))
                .accountIn(body)
                .refersTo(body.segment("OTI").text(3), body.ref("6O"))
                .build();
        return new Advice(item, heading.parties(), lines);
    }

    /** Each TED's code, and then the sender's own notes. */
    private static String reason(List<Segment> errors, Loop answer) {
        String codes = errors.stream().map(ted -> ReasonCodes.code(ted, 2)).collect(Collectors.joining(", "));
        String notes = answer.all("NTE").stream().map(nte -> nte.get(2)).collect(Collectors.joining(" "));
        return ReasonCodes.join(Stream.of(codes, notes.isBlank() ? "" : '"' + notes + '"'));
    }

    private static Purpose purpose(Loop answer) {
        return switch (answer.head().get(1)) {
            case "TA" -> Purpose.ACCEPTANCE;
            case "TR", "TP", "GR", "BR" -> Purpose.REFUSAL;
            case "IR" -> Purpose.NOTICE;
            default -> Purpose.OTHER;
        };
    }
}
