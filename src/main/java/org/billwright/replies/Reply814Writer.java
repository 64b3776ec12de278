package org.billwright.replies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Outcome;
import org.billwright.facts.Purpose;
import org.billwright.rules.facts.Ruling;
import org.billwright.x12.Segment;

/** Writes the 814 response that refuses a rejected request. */
final class Reply814Writer {
    private static final int REASON_LENGTH = 80;

    private Reply814Writer() {}

    /** Empty unless the 814 is a request and was rejected. Every line is refused, each with the reasons that bear on it. */
    static Optional<List<Segment>> of(ReplySegments text, EvaluatedTransaction evaluated, AccountAction action) {
        List<EvaluatedTransaction.ReplyReason> rejects = evaluated.replyReasons().stream()
                .filter(reason -> reason.ruling().outcome() == Outcome.REJECT)
                .toList();
        if (rejects.isEmpty() || action.item().purpose() != Purpose.REQUEST) {
            return Optional.empty();
        }
        List<Segment> segments = text.heading(Objects.toString(action.item().reference(), ""), "");
        segments.add(text.customer(evaluated.set().body()));
        for (AccountAction.Request line : action.lines()) {
            Segment asked = line.loop().first("ASI");
            segments.add(Segment.of("LIN", line.loop().head().elements().toArray(String[]::new)));
            if (asked != null) {
                segments.add(Segment.of("ASI", "U", asked.get(2)));
            }
            List<EvaluatedTransaction.ReplyReason> own = rejects.stream()
                    .filter(reason -> reason.line() == null || line.equals(reason.line()))
                    .toList();
            for (EvaluatedTransaction.ReplyReason reason : own.isEmpty() ? rejects : own) {
                Ruling ruling = reason.ruling();
                segments.add(Segment.of(
                        "REF", "7G", Objects.requireNonNullElse(ruling.code(), Ruling.OTHER_REASON), reason(ruling)));
            }
            segments.addAll(ReplySegments.accountNumbers(line.loop(), line.item()));
        }
        return Optional.of(segments);
    }

    /** REF03 has no continuation, so a long message is cut after a sentence, or failing that after a word. */
    private static String reason(Ruling ruling) {
        String message = ReplySegments.forPartner(ruling);
        if (message.length() <= REASON_LENGTH) {
            return message;
        }
        int sentenceEnd = message.lastIndexOf(". ", REASON_LENGTH - 1);
        int wordEnd = message.lastIndexOf(' ', REASON_LENGTH);
        return message.substring(0, sentenceEnd > 0 ? sentenceEnd + 1 : wordEnd > 0 ? wordEnd : REASON_LENGTH);
    }
}
