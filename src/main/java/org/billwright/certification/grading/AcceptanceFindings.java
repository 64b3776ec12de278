package org.billwright.certification.grading;

import java.time.Clock;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.evaluation.Evaluator;
import org.billwright.facts.Finding;
import org.billwright.facts.Invoice;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Neighbours;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.Practice;

/** What the acceptance rules find when the exchanged transactions are evaluated in order, in a history of their own. */
final class AcceptanceFindings {
    private final Evaluator evaluator;
    private final UtilityProfile utility;
    private final List<ExchangedTransaction> transactions;
    private final boolean windowAssumed;
    private final Map<UtilityProfile.History, List<List<Finding>>> findings =
            new EnumMap<>(UtilityProfile.History.class);

    AcceptanceFindings(RuleSet ruleSet, UtilityProfile utility, List<ExchangedTransaction> transactions) {
        this.evaluator = new Evaluator(() -> ruleSet, Clock.systemUTC());
        this.utility = utility;
        this.transactions = transactions;
        this.windowAssumed = Practice.of(utility, ruleSet.tables()).billWindowAssumed();
    }

    boolean windowAssumed() {
        return windowAssumed;
    }

    /** With a partial history, what is merely absent from the files rejects nothing. */
    List<Finding> findings(ExchangedTransaction exchanged, boolean partialHistory) {
        return findings.computeIfAbsent(
                        partialHistory ? UtilityProfile.History.PARTIAL : UtilityProfile.History.COMPLETE,
                        this::evaluateAll)
                .get(exchanged.position());
    }

    private List<List<Finding>> evaluateAll(UtilityProfile.History history) {
        return evaluator.inTestHistory(utility.with(history), transactionEvaluator -> {
            List<List<Finding>> found = new ArrayList<>();
            for (ExchangedTransaction exchanged : transactions) {
                found.add(transactionEvaluator
                        .evaluateAsTest(exchanged.set(), neighboursOf(exchanged))
                        .result()
                        .findings());
            }
            return found;
        });
    }

    private Neighbours neighboursOf(ExchangedTransaction exchanged) {
        return usage -> usage != null
                && transactions.stream()
                        .anyMatch(other -> other.transaction() instanceof Invoice invoice
                                && usage.equals(invoice.item().usageReference())
                                && other.sharesInterchangeWith(exchanged));
    }
}
