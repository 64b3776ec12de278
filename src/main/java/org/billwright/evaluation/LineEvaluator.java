package org.billwright.evaluation;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.billwright.facts.Line;
import org.billwright.ledger.history.History;
import org.billwright.rules.Decision;
import org.billwright.rules.facts.Ruling;

/**
 * Decides a transaction's lines a stretch at a time. No line is history for another, so the rules can decide one
 * stretch on another core while the next one's history is fetched. Only the calling thread touches the ledger.
 */
record LineEvaluator(
        List<? extends Line> lines,
        FactCollector collector,
        List<Ruling> ofWhole,
        Function<List<Object>, Decision> rules) {

    /** Gives each line with its decision, in order. */
    void forEach(BiConsumer<Line, Decision> heard) {
        int first = 0;
        List<List<Object>> cases = casesFrom(first);
        while (first + cases.size() < lines.size()) {
            List<List<Object>> stretch = cases;
            BackgroundTask<List<Decision>> deciding = new BackgroundTask<>("billwright-lines", () -> decide(stretch));
            cases = casesFrom(first + stretch.size());
            report(first, deciding.result(), heard);
            first += stretch.size();
        }
        report(first, decide(cases), heard);
    }

    private List<List<Object>> casesFrom(int first) {
        return collector.ofLines(lines.subList(first, Math.min(lines.size(), first + History.MOST_EXPECTED)), ofWhole);
    }

    private List<Decision> decide(List<List<Object>> cases) {
        return cases.stream().map(rules).toList();
    }

    private void report(int first, List<Decision> decisions, BiConsumer<Line, Decision> heard) {
        for (int i = 0; i < decisions.size(); i++) {
            heard.accept(lines.get(first + i), decisions.get(i));
        }
    }
}
