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

/** What the acceptance rules find when the exchanged transactions are judged in order, in a history of their own. */
final class AcceptanceFindings {
    private final Evaluator evaluator;
    private final UtilityProfile utility;
    private final List<ExchangedTransaction> messages;
    private final boolean windowAssumed;
    private final Map<UtilityProfile.History, List<List<Finding>>> findings =
            new EnumMap<>(UtilityProfile.History.class);

    AcceptanceFindings(RuleSet ruleSet, UtilityProfile utility, List<ExchangedTransaction> messages) {
        this.evaluator = new Evaluator(() -> ruleSet, Clock.systemUTC());
        this.utility = utility;
        this.messages = messages;
        this.windowAssumed = Practice.of(utility, ruleSet.tables()).billWindowAssumed();
    }

    boolean windowAssumed() {
        return windowAssumed;
    }

    /** With a partial history, what is merely absent from the files rejects nothing. */
    List<Finding> findings(ExchangedTransaction message, boolean partialHistory) {
        return findings.computeIfAbsent(
                        partialHistory ? UtilityProfile.History.PARTIAL : UtilityProfile.History.COMPLETE,
                        this::judgeAll)
                .get(message.position());
    }

    private List<List<Finding>> judgeAll(UtilityProfile.History history) {
        return evaluator.judge(utility.with(history), transactionEvaluator -> {
            List<List<Finding>> found = new ArrayList<>();
            for (ExchangedTransaction message : messages) {
                found.add(transactionEvaluator
                        .judgeAsTest(message.set(), neighboursOf(message))
                        .result()
                        .findings());
            }
            return found;
        });
    }

    private Neighbours neighboursOf(ExchangedTransaction message) {
        return usage -> usage != null
                && messages.stream()
                        .anyMatch(other -> other.transaction() instanceof Invoice invoice
                                && usage.equals(invoice.item().usageReference())
                                && other.sharesInterchangeWith(message));
    }
}
