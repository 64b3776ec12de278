package org.billwright.certification.grading;

import java.time.Clock;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.evaluation.Evaluator;
import org.billwright.facts.Finding;
import org.billwright.facts.Invoice;
import org.billwright.facts.MarketTime;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Neighbours;
import org.billwright.tables.UtilityProfile;

/** What the acceptance rules find when the exchanged transactions are evaluated in order, in a history of their own. */
final class AcceptanceFindings {
    private final Evaluator evaluator;
    private final UtilityProfile utility;
    private final List<ExchangedTransaction> transactions;
    private final Map<UtilityProfile.History, Map<ExchangedTransaction, List<Finding>>> findings =
            new EnumMap<>(UtilityProfile.History.class);

    AcceptanceFindings(RuleSet ruleSet, UtilityProfile utility, PartnerExchange exchange) {
        this.evaluator = new Evaluator(ruleSet::forCertification, Clock.systemUTC());
        this.utility = utility;
        this.transactions = exchange.inEvaluationOrder();
    }

    /** With a partial history, what is merely absent from the files rejects nothing. */
    List<Finding> findings(ExchangedTransaction exchanged, boolean partialHistory) {
        return findings.computeIfAbsent(
                        partialHistory ? UtilityProfile.History.PARTIAL : UtilityProfile.History.COMPLETE,
                        this::evaluateAll)
                .getOrDefault(exchanged, List.of());
    }

    private Map<ExchangedTransaction, List<Finding>> evaluateAll(UtilityProfile.History history) {
        return evaluator.inTestHistory(utility.with(history), transactionEvaluator -> {
            Map<ExchangedTransaction, List<Finding>> found = new HashMap<>();
            for (ExchangedTransaction exchanged : transactions) {
                found.put(
                        exchanged,
                        transactionEvaluator
                                .evaluateAsTest(
                                        exchanged.set(), MarketTime.at(exchanged.sentAt()), neighboursOf(exchanged))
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
