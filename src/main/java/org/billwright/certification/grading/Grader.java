package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.exchange.ExchangedTransaction;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.exchange.TransactionPart;
import org.billwright.certification.grading.facts.Circumstance;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Kind;
import org.billwright.rules.RuleSession;
import org.billwright.rules.RuleSet;
import org.billwright.tables.Overrides;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.BusinessCalendar;
import org.billwright.tables.acceptance.Practice;
import org.billwright.tables.plans.CheckCost;

/** Fills in a certification's worksheets from the exchanged files. It keeps nothing, and is safe to share between threads. */
public record Grader(RuleSet ruleSet) {
    private static final String RULES = "billwright.frames";

    public Grades grade(GradingRequest request) {
        ScenarioList list = request.scenarios();
        List<Scenario> asked = list.scenarios().stream()
                .filter(scenario -> request.only().isEmpty() || request.only().contains(scenario.id()))
                .toList();
        PartnerExchange exchange = new PartnerExchange(
                request.files(),
                list.utility(),
                request.supplier(),
                new PartyLookup(ruleSet.tables(), Overrides.NONE),
                request.simulatedDates());
        try (RuleSession session = ruleSet.rules().base(RULES).open(standingFacts(list))) {
            FrameRuleRunner runner =
                    new FrameRuleRunner(session, exchange, new AcceptanceFindings(ruleSet, list.utility(), exchange));
            ScenarioMatchers matchers = new ScenarioMatchers(request, exchange, runner);
            AccountAssigner assigner = new AccountAssigner(request, exchange, matchers);
            List<Scenario> owed = asked.stream().filter(Scenario::applies).toList();
            Map<String, ScenarioMatch> matches = assigner.assign(owed);
            List<TransactionPart> unmatched = request.only().isEmpty() ? unmatched(exchange, assigner) : List.of();
            List<ScenarioGrade> grades = asked.stream()
                    .map(new ScenarioGradeBuilder(request, exchange, matches)::of)
                    .toList();
            return new Grades(
                            list,
                            exchange.partners().supplier(),
                            exchange.partners().supplierName(),
                            ruleSet.version(),
                            request.simulatedDates(),
                            grades.stream().anyMatch(ScenarioGrade::rehearsal),
                            exchange.rehearsalFiles(),
                            grades,
                            unmatched.stream()
                                    .map(TransactionPart::exchanged)
                                    .distinct()
                                    .map(Citation::of)
                                    .toList(),
                            exchange.warnings(),
                            exchange.unreadable())
                    .withWarnings(new UnmatchedTraffic(matchers, owed, unmatched)
                            .warnings(exchange.accounts().all()));
        }
    }

    private List<Object> standingFacts(ScenarioList list) {
        UtilityProfile utility = list.utility();
        Practice practice = Practice.of(utility, ruleSet.tables());
        List<Object> facts = new ArrayList<>(CheckCost.in(ruleSet.tables()));
        facts.addAll(List.of(
                utility,
                practice,
                BusinessCalendar.of(utility, ruleSet.tables()),
                new Circumstance.Tested(list.commodities())));
        if (practice.billWindowAssumed()) {
            facts.add(new Circumstance.WindowAssumed());
        }
        return facts;
    }

    /** An 820 or 568 for several accounts needs each enrolled and billed, though only one is used for the scenario. */
    private static List<TransactionPart> unmatched(PartnerExchange exchange, AccountAssigner assigner) {
        List<TransactionPart> parts = exchange.everything().own();
        Set<ExchangedTransaction> matched = parts.stream()
                .filter(assigner::explains)
                .map(TransactionPart::exchanged)
                .collect(Collectors.toSet());
        Set<String> alongside = parts.stream()
                .filter(part -> matched.contains(part.exchanged()) && !assigner.explains(part) && part.standsAlone())
                .flatMap(part -> Stream.ofNullable(part.account()))
                .collect(Collectors.toSet());
        return parts.stream()
                .filter(part -> !matched.contains(part.exchanged())
                        && !alongside.contains(part.account())
                        && part.kind() != Kind.ACKNOWLEDGMENT)
                .toList();
    }
}
