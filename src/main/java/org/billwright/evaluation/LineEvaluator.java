package org.billwright.evaluation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.billwright.concurrent.BackgroundTask;
import org.billwright.facts.Line;
import org.billwright.ledger.history.History;
import org.billwright.rules.Decision;
import org.billwright.rules.facts.Ruling;

/**
 * Decides a transaction's lines a batch at a time. No line is history for another, so the rules can decide one
 * batch on another core while the next one's history is fetched. Only the calling thread touches the ledger.
 */
record LineEvaluator(
        List<? extends Line> lines,
        FactCollector collector,
        List<Ruling> ofWhole,
        Function<List<Object>, Decision> rules) {

    /** Gives each line with its decision, in order. */
    void forEach(BiConsumer<Line, Decision> consumer) {
        int first = 0;
        List<List<Object>> facts = casesFrom(first);
        while (first + facts.size() < lines.size()) {
            List<List<Object>> batch = facts;
            BackgroundTask<List<Decision>> deciding = new BackgroundTask<>("billwright-lines", () -> decide(batch));
            facts = casesFrom(first + batch.size());
            report(first, deciding.result(), consumer);
            first += batch.size();
        }
        report(first, decide(facts), consumer);
    }

    private List<List<Object>> casesFrom(int first) {
        return collector.ofLines(lines.subList(first, Math.min(lines.size(), first + History.BATCH_SIZE)), ofWhole);
    }

    private List<Decision> decide(List<List<Object>> facts) {
        return facts.stream().map(rules).toList();
    }

    private void report(int first, List<Decision> decisions, BiConsumer<Line, Decision> consumer) {
        for (int i = 0; i < decisions.size(); i++) {
            consumer.accept(lines.get(first + i), decisions.get(i));
        }
    }
}
