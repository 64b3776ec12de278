package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Outcome;
import org.billwright.facts.Receipt;
import org.billwright.facts.Remedy;
import org.billwright.facts.Standing;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.Posting;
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

    /**
     * @param rejectedLines by their numbers, those that a person or the partner has rejected in an earlier recording
     * @param replies whether our reply is the receiver's answer
     */
    EvaluatedTransaction decide(
            Transaction document,
            FactCollector collector,
            Function<List<Object>, Decision> rules,
            Map<Integer, Entry> rejectedLines,
            boolean replies) {
        Decision whole = rules.apply(collector.ofWhole());
        if (whole.verdict() == null) {
            return enterWithoutRules(Verdict.UNCHECKED, List.of(SyntaxFindings.noVerdict()));
        }
        FindingCollector findingCollector = new FindingCollector(set, recording, syntaxFindings());
        findingCollector.add(document.item(), null, whole.rulings());
        List<DecidedTransaction.Part> parts =
                new ArrayList<>(List.of(DecidedTransaction.Part.of(document.item(), whole)));
        new LineEvaluator(document.lines(), collector, whole.rulings(), rules).forEach((line, decision) -> {
            Entry rejected = rejectedLines.get(line.item().line());
            if (rejected != null) {
                findingCollector.add(stillRejected(rejected));
                parts.add(new DecidedTransaction.Part(line.item(), Verdict.REJECTED, List.of()));
            } else {
                findingCollector.add(line.item(), line, decision.rulings());
                parts.add(DecidedTransaction.Part.of(line.item(), decision));
            }
        });
        DecidedTransaction decided = DecidedTransaction.of(rulesInForce, parts);
        LedgerPartition partition =
                new LedgerPartition(Objects.requireNonNull(utility).id(), receipt.test());
        new EffectRecorder(recording.books()).apply(decided, recording.nextEntryId(), partition, ordinal, receipt.at());

        boolean confirmed = decided.standing(decided.heading()) == Standing.ACCEPTED
                && decided.heading().has(new Effect.Confirm());
        List<Posting> postings = new ArrayList<>(parts.size());
        for (DecidedTransaction.Part part : parts) {
            Standing standing = decided.standing(part);
            boolean finalVerdict = (replies && (confirmed || standing == Standing.REJECTED))
                    || rejectedLines.containsKey(part.item().line());
            postings.add(new Posting(part.item(), decided.verdict(part), standing, part.change(), finalVerdict));
        }
        TransactionResult result = result(decided.verdict(), findingCollector.findings());
        recording.enter(result, set.interchangeNumber(), postings.get(0), postings.subList(1, postings.size()));
        return new EvaluatedTransaction(set, document, utility, result, findingCollector.objections(), confirmed);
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
                set.interchangeNumber(),
                new Posting(transaction == null ? null : transaction.item(), result.verdict(), standing, null, true),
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
