package org.billwright.replies;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.text.WordUtils;
import org.billwright.facts.Item;
import org.billwright.facts.Line;
import org.billwright.facts.Outcome;
import org.billwright.facts.Transaction;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.acceptance.Instruction;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.billwright.x12.TransactionSet;

/** Writes the 824s for one transaction: a reject of the whole, one for each rejected line, or a positive notification. */
record Reply824Writer(ReplySegments text, TransactionSet set, Item whole) {
    private static final Set<String> ANSWERED_SETS = Set.of("810", "867", "820", "248", "568");
    private static final int NOTE_LENGTH = 80;
    private static final int MAX_NOTES = 4;

    static void write(
            ReplySegments text, EvaluatedTransaction evaluated, Transaction transaction, Consumer<List<Segment>> out) {
        TransactionSet set = evaluated.set();
        if (!ANSWERED_SETS.contains(set.set())) {
            return;
        }
        Reply824Writer writer = new Reply824Writer(text, set, transaction.item());
        List<Ruling> ofWhole = new ArrayList<>();
        Map<Line, List<Ruling>> ofLines = new LinkedHashMap<>();
        for (EvaluatedTransaction.ReplyReason reason : evaluated.replyReasons()) {
            (reason.line() == null ? ofWhole : ofLines.computeIfAbsent(reason.line(), line -> new ArrayList<>()))
                    .add(reason.ruling());
        }
        if (!ofWhole.isEmpty()) {
            out.accept(writer.reject("TR", set.body(), transaction.item(), ofWhole));
        } else if (evaluated.confirmed()) {
            out.accept(writer.advice("TA", "CF", set.body(), transaction.item()));
        } else {
            ofLines.forEach((line, rulings) -> out.accept(writer.reject("TP", line.loop(), line.item(), rulings)));
        }
    }

    /** A rejected transaction is not held, so a hold is then left unsaid. If any reason forbids a resend, that goes. */
    private List<Segment> reject(String scope, Loop loop, Item item, List<Ruling> rulings) {
        List<Ruling> rejects = rulings.stream()
                .filter(ruling -> ruling.outcome() == Outcome.REJECT)
                .toList();
        List<Ruling> reasons = rejects.isEmpty() ? rulings : rejects;
        boolean resend = reasons.stream().allMatch(ruling -> ruling.instruction() == Instruction.RESEND);
        List<Segment> segments = advice(scope, resend ? "82" : "EV", loop, item);
        for (Ruling reason : reasons) {
            segments.add(Segment.of("TED", "848", Objects.requireNonNullElse(reason.code(), Ruling.OTHER_REASON)));
            WordUtils.wrap(ReplySegments.forPartner(reason), NOTE_LENGTH, "\n", true)
                    .lines()
                    .filter(line -> !line.isBlank())
                    .limit(MAX_NOTES)
                    .forEach(line -> segments.add(Segment.of("NTE", "ADD", line)));
        }
        return segments;
    }

    /** A whole 820 or 568 has no customer loop. Without an id of its own, the original is named by its ST02. */
    private List<Segment> advice(String scope, String action, Loop loop, Item item) {
        List<Segment> segments = text.heading("", action);
        if (!(item.whole() && item.kind().linesStandAlone())) {
            segments.add(text.customer(loop));
            segments.addAll(ReplySegments.accountNumbers(loop, item));
        }
        segments.add(Segment.of(
                "OTI",
                scope,
                "TN",
                Objects.requireNonNullElse(whole.reference(), set.control()),
                "",
                "",
                "",
                "",
                "",
                "",
                set.set()));
        ReplySegments.addReference(segments, "6O", item.usageReference());
        return segments;
    }
}
