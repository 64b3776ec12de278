package org.billwright.certification.grading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.exchange.Message;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.evaluation.Directory;
import org.billwright.facts.Acknowledgment;
import org.billwright.rules.RuleSession;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;

/** Fills in a certification's worksheets from the exchanged files. It keeps nothing, and is safe to share between threads. */
public final class Grader {
    private static final String RULES = "billwright.frames";

    private final RuleSet ruleSet;

    public Grader(RuleSet ruleSet) {
        this.ruleSet = ruleSet;
    }

    public Grades grade(GradingRequest request) {
        ScenarioList list = request.scenarios();
        List<Scenario> asked = list.scenarios().stream()
                .filter(scenario -> request.only().isEmpty() || request.only().contains(scenario.id()))
                .toList();
        Exchange exchange = new Exchange(
                request.files(), list.utility(), request.supplier(), new Directory(ruleSet.tables(), Overrides.NONE));
        try (RuleSession session = ruleSet.rules().base(RULES).open(List.of())) {
            Bench bench = new Bench(session, exchange, new Acceptance(ruleSet, list.utility(), exchange.messages()));
            Casting casting = new Casting(request, exchange, new Auditions(request, exchange, bench));
            Map<String, Take> cast =
                    casting.cast(asked.stream().filter(Scenario::applies).toList());
            return new Grades(
                    list,
                    exchange.supplier(),
                    ruleSet.version(),
                    asked.stream()
                            .map(new Worksheets(request, exchange, cast)::of)
                            .toList(),
                    request.only().isEmpty() ? unmatched(exchange, casting) : List.of(),
                    exchange.warnings(),
                    exchange.unreadable());
        }
    }

    private static List<Citation> unmatched(Exchange exchange, Casting casting) {
        Set<Message> matched = exchange.everything().own().stream()
                .filter(casting::explains)
                .map(Part::message)
                .collect(Collectors.toSet());
        return exchange.messages().stream()
                .filter(message -> !matched.contains(message) && !(message.transaction() instanceof Acknowledgment))
                .map(Citation::of)
                .toList();
    }
}
