package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Advice;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Outcome;
import org.billwright.facts.Receipt;
import org.billwright.facts.Remedy;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.Posting;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.rules.Decision;
import org.billwright.rules.Rules;
import org.billwright.rules.facts.Effect;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Takes one transaction from its decisions to its entries in the ledger. */
record VerdictRecorder(
        Rules rulesInForce,
        int ordinal,
        TransactionSet set,
        @Nullable Transaction transaction,
        @Nullable UtilityProfile utility,
        Receipt receipt,
        Recording recording) {

    /** What is kept of a line until the verdict on the whole is known. */
    private record LineDecision(Item item, Verdict verdict, List<Effect> effects) {}

    /** Enters a transaction that no business rule can judge. */
    EvaluatedTransaction enterWithoutRules(Verdict verdict, List<Finding> reasons) {
        List<Finding> findings = syntaxFindings();
        findings.addAll(reasons);
        return enterUnposted(
                result(verdict, findings), verdict == Verdict.REJECTED ? Standing.REJECTED : Standing.UNCHECKED);
    }

    /** Enters the result that this transaction got when it was recorded before. */
    EvaluatedTransaction repeat(TransactionResult earlier) {
        return enterUnposted(result(earlier.verdict(), earlier.findings()), Standing.REPEATED);
    }

    /** Enters a transaction that was recorded before, and that a person or the partner has since rejected. */
    EvaluatedTransaction keepRejected(Entry earlier) {
        return enterUnposted(result(Verdict.REJECTED, List.of(stillRejected(earlier))), Standing.REPEATED);
    }

    /** Enters a transaction of an unknown utility, with what the rules can find without its row. */
    EvaluatedTransaction leaveUnchecked(
            Transaction document, FactCollector collector, Function<List<Object>, Decision> rules, Finding why) {
        List<Finding> findings = syntaxFindings();
        findings.add(why);
        FindingCollector findingCollector = new FindingCollector(set, recording, findings);
        Decision whole = rules.apply(collector.ofWhole());
        // A team's copy of older rules knows no unknown utility, and would reject by rows that may not be its own.
        if (whole.verdict() == Verdict.UNCHECKED) {
            findingCollector.add(document.item(), null, whole.rulings());
            new LineEvaluator(document.lines(), collector, whole.rulings(), rules)
                    .forEach((line, decision) -> findingCollector.add(line.item(), line, decision.rulings()));
        }
        return enterUnposted(result(Verdict.UNCHECKED, findingCollector.findings()), Standing.UNCHECKED);
    }

    /** @param rejectedLines by their numbers, those that a person or the partner has rejected in an earlier recording */
    EvaluatedTransaction decide(
            Transaction document,
            FactCollector collector,
            Function<List<Object>, Decision> rules,
            Map<Integer, Entry> rejectedLines) {
        Decision whole = rules.apply(collector.ofWhole());
        Verdict ofWhole = whole.verdict();
        if (ofWhole == null) {
            return enterWithoutRules(Verdict.UNCHECKED, List.of(SyntaxFindings.noVerdict()));
        }
        FindingCollector findingCollector = new FindingCollector(set, recording, syntaxFindings());
        findingCollector.add(document.item(), null, whole.rulings());
        List<LineDecision> lines = new ArrayList<>();
        new LineEvaluator(document.lines(), collector, whole.rulings(), rules).forEach((line, decision) -> {
            Entry rejected = rejectedLines.get(line.item().line());
            if (rejected != null) {
                findingCollector.add(stillRejected(rejected));
                lines.add(new LineDecision(line.item(), Verdict.REJECTED, List.of()));
                return;
            }
            findingCollector.add(line.item(), line, decision.rulings());
            lines.add(new LineDecision(
                    line.item(),
                    Objects.requireNonNullElse(decision.verdict(), Verdict.UNCHECKED),
                    decision.effects()));
        });
        Verdict verdict = rulesInForce.verdictOf(
                document.item().kind(),
                ofWhole,
                lines.stream().map(LineDecision::verdict).toList());
        LineDecision heading = new LineDecision(document.item(), ofWhole, whole.effects());
        // What the partner has rejected stays rejected, whatever is wrong with the answer that says so.
        boolean answer = (document instanceof Acknowledgment || document instanceof Advice)
                && !whole.effects().contains(new Effect.AlreadyPosted());
        Posting posting = post(heading, standing(verdict), answer);
        List<Posting> linePostings = lines.stream()
                .map(line ->
                        post(line, line.verdict == Verdict.REJECTED ? Standing.REJECTED : posting.standing(), answer))
                .toList();
        TransactionResult result = result(verdict, findingCollector.findings());
        recording.enter(
                result, new Posting(posting.item(), verdict, posting.standing(), posting.change()), linePostings);
        boolean confirmed =
                posting.standing() == Standing.ACCEPTED && whole.effects().contains(new Effect.Confirm());
        return new EvaluatedTransaction(set, document, utility, result, findingCollector.objections(), confirmed);
    }

    private static Standing standing(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED, PARTIAL -> Standing.ACCEPTED;
            case HELD -> Standing.HELD;
            case REJECTED -> Standing.REJECTED;
            case UNCHECKED -> Standing.UNCHECKED;
        };
    }

    /** A change of service is kept even with a rejected line, since a person may overturn the verdict. */
    private Posting post(LineDecision decided, Standing given, boolean answer) {
        Standing standing =
                given.posted() && decided.effects.contains(new Effect.AlreadyPosted()) ? Standing.REPEATED : given;
        ServiceChange change = null;
        for (Effect effect : decided.effects) {
            if (effect instanceof Effect.ChangeService service) {
                change = service.change();
            } else if (standing.posted() || answer) {
                EffectRecorder.apply(effect, recording, receipt.at(), answer ? answer(decided.item) : null);
            }
        }
        return new Posting(decided.item, decided.verdict, standing, change);
    }

    private UnresolvedRejects.Answer answer(Item item) {
        boolean namesOriginal = !item.whole();
        return new UnresolvedRejects.Answer(
                new LedgerPartition(Objects.requireNonNull(utility).id(), receipt.test()),
                item.supplier(),
                set.set(),
                ordinal,
                receipt.at(),
                item.account(),
                namesOriginal ? item.refersTo() : null,
                item.usageReference());
    }

    private Finding stillRejected(Entry earlier) {
        Item item = earlier.item();
        String by = earlier.standing() == Standing.REVERSED ? "The partner" : "A person";
        return new Finding(
                SyntaxFindings.SCOPE,
                Outcome.REJECT,
                null,
                null,
                null,
                item.account(),
                null,
                by + " has rejected this " + (item.whole() ? "transaction" : "line")
                        + " since its file was recorded, so it is not posted again.",
                null,
                item.whole() ? null : item.line(),
                recording.evidence(earlier),
                Remedy.of(
                        Remedy.Task.ACCEPT_EVIDENCE, "If it should stand after all, accept it where it was rejected."));
    }

    private EvaluatedTransaction enterUnposted(TransactionResult result, Standing standing) {
        recording.enter(
                result,
                new Posting(transaction == null ? null : transaction.item(), result.verdict(), standing, null),
                List.of());
        return new EvaluatedTransaction(set, transaction, utility, result, List.of(), false);
    }

    private List<Finding> syntaxFindings() {
        return SyntaxFindings.of(
                set, transaction == null ? null : transaction.item().account());
    }

    private TransactionResult result(Verdict verdict, List<Finding> findings) {
        String id = utility == null ? null : utility.id();
        if (transaction == null) {
            return new TransactionResult(
                    ordinal, set.set(), set.control(), null, null, id, null, null, null, receipt, verdict, findings);
        }
        Item item = transaction.item();
        return new TransactionResult(
                ordinal,
                set.set(),
                set.control(),
                item.kind(),
                item.reference(),
                id,
                item.supplier(),
                item.account(),
                item.amount(),
                receipt,
                verdict,
                findings);
    }
}
