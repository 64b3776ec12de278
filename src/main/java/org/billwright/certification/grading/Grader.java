package org.billwright.certification.grading;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.exchange.Message;
import org.billwright.certification.exchange.Part;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.evaluation.Directory;
import org.billwright.facts.Kind;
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
            Auditions auditions = new Auditions(request, exchange, bench);
            Casting casting = new Casting(request, exchange, auditions);
            List<Scenario> owed = asked.stream().filter(Scenario::applies).toList();
            Map<String, Take> cast = casting.cast(owed);
            List<Part> unmatched = request.only().isEmpty() ? unmatched(exchange, casting) : List.of();
            return new Grades(
                            list,
                            exchange.supplier(),
                            exchange.supplierName(),
                            ruleSet.version(),
                            asked.stream()
                                    .map(new Worksheets(request, exchange, cast)::of)
                                    .toList(),
                            unmatched.stream()
                                    .map(Part::message)
                                    .distinct()
                                    .map(Citation::of)
                                    .toList(),
                            exchange.warnings(),
                            exchange.unreadable())
                    .warnedOf(new Leftovers(auditions, owed, unmatched).warnings(exchange.dossiers()));
        }
    }

    /** An 820 or 568 for several accounts needs each enrolled and billed, though only one plays the scenario. */
    private static List<Part> unmatched(Exchange exchange, Casting casting) {
        List<Part> parts = exchange.everything().own();
        Set<Message> matched =
                parts.stream().filter(casting::explains).map(Part::message).collect(Collectors.toSet());
        Set<String> alongside = parts.stream()
                .filter(part -> matched.contains(part.message()) && !casting.explains(part) && part.standsAlone())
                .flatMap(part -> Stream.ofNullable(part.account()))
                .collect(Collectors.toSet());
        return parts.stream()
                .filter(part -> !matched.contains(part.message())
                        && !alongside.contains(part.account())
                        && part.kind() != Kind.ACKNOWLEDGMENT)
                .toList();
    }
}
