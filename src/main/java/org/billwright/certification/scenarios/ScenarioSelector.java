package org.billwright.certification.scenarios;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.facts.Conclusion;
import org.billwright.certification.scenarios.facts.Option;
import org.billwright.certification.scenarios.facts.Option.Offer;
import org.billwright.certification.scenarios.facts.Unsupported;
import org.billwright.facts.BillOption;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Commodity;
import org.billwright.facts.Kind;
import org.billwright.rules.RuleSession;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.plans.ApplicabilityRow;
import org.billwright.tables.plans.ConditionRow;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.PlanRow;
import org.billwright.tables.plans.ScenarioRow;
import org.billwright.tables.plans.Setting;
import org.billwright.tables.schema.NameSuggestions;

/** Runs the applicability rules on a utility's row and a supplier's choices. Safe to share between threads. */
public record ScenarioSelector(Rules rules, Tables tables) {
    private static final String RULES = "billwright.applicability";

    public ScenarioSelector(RuleSet ruleSet) {
        this(ruleSet.rules(), ruleSet.tables());
    }

    /** Refuses a utility whose row does not say which plan it follows. */
    public ScenarioList list(UtilityProfile utility, Choices choices) {
        PlanRow plan = plan(utility, choices.phase());
        List<ScenarioRow> rows = tables.rows(ScenarioRow.TABLE).stream()
                .filter(row -> row.plan().equals(plan.plan()) && row.phases().contains(choices.phase()))
                .filter(row -> choices.role() == null || row.role() == null || row.role() == choices.role())
                .toList();
        Map<String, List<FrameRow>> frames = tables.rows(FrameRow.TABLE).stream()
                .filter(frame -> frame.plan().equals(plan.plan()))
                .collect(Collectors.groupingBy(FrameRow::scenario));
        Map<String, List<Conclusion>> conclusions =
                decide(utility, choices, rows, frames).stream().collect(Collectors.groupingBy(Conclusion::scenario));

        List<ApplicabilityResult> results = rows.stream()
                .map(row -> new ApplicabilityResult(
                        row, frames.getOrDefault(row.id(), List.of()), conclusions.getOrDefault(row.id(), List.of())))
                .toList();
        List<Commodity> commodities = Arrays.stream(Commodity.values())
                .filter(commodity -> tested(new Setting(Setting.COMMODITIES, commodity.label()), utility, choices))
                .toList();
        return new ScenarioList(
                utility,
                plan,
                choices,
                commodities,
                results.stream().map(result -> result.scenario(tables)).toList(),
                Question.all(results, tables),
                notes(utility, plan, choices));
    }

    /** What a supplier that has passed the same choices with another utility still owes this one. */
    public Comparison compare(UtilityProfile utility, UtilityProfile certifiedWith, Choices choices) {
        return Comparison.of(list(utility, choices), list(certifiedWith, choices));
    }

    private List<Conclusion> decide(
            UtilityProfile utility,
            Choices choices,
            List<ScenarioRow> scenarios,
            Map<String, List<FrameRow>> framesByScenario) {
        List<ApplicabilityRow> rows = tables.rows(ApplicabilityRow.TABLE);
        List<ConditionRow> conditions = ConditionRow.in(tables);
        List<FrameRow> frames = scenarios.stream()
                .flatMap(scenario -> framesByScenario.getOrDefault(scenario.id(), List.of()).stream())
                .toList();
        List<Option> options = Stream.of(
                        rows.stream().flatMap(row -> row.anyOf().stream()),
                        conditions.stream().flatMap(row -> row.onlyWhen().stream()),
                        frames.stream().flatMap(row -> Stream.ofNullable(row.onlyWhen())),
                        Arrays.stream(BillOption.values())
                                .map(option -> new Setting(Setting.BILL_OPTIONS, option.label())))
                .flatMap(settings -> settings)
                .distinct()
                .map(setting -> new Option(setting, offer(setting, utility), choices.include(setting)))
                .toList();
        List<Unsupported> unsupported = Arrays.stream(Kind.values())
                .filter(kind -> !utility.supports(kind))
                .map(Unsupported::new)
                .toList();
        List<?> facts = Stream.of(List.of(choices), rows, conditions, scenarios, frames, options, unsupported)
                .flatMap(List::stream)
                .toList();
        try (RuleSession session = rules.base(RULES).open(List.of())) {
            return session.decide(facts, Conclusion.class);
        }
    }

    private static Offer offer(Setting setting, UtilityProfile utility) {
        List<String> values = utility.values(setting.column());
        if (values.isEmpty()) {
            return switch (setting.column()) {
                // In these two columns a blank cell has a meaning of its own.
                case "unsupported" -> Offer.NO;
                case "history" -> utility.history().label().equals(setting.value()) ? Offer.YES : Offer.NO;
                default -> Offer.UNKNOWN;
            };
        }
        return NameSuggestions.find(setting.value(), values).isPresent() ? Offer.YES : Offer.NO;
    }

    private static boolean tested(Setting setting, UtilityProfile utility, Choices choices) {
        return offer(setting, utility) != Offer.NO && choices.include(setting);
    }

    private PlanRow plan(UtilityProfile utility, int phase) {
        List<PlanRow> all = tables.rows(PlanRow.TABLE);
        List<String> ids = all.stream().map(PlanRow::plan).distinct().toList();
        List<String> ofMarket = all.stream()
                .filter(plan -> plan.market() != null && plan.market().equals(utility.market()))
                .map(PlanRow::plan)
                .distinct()
                .toList();
        String named = utility.testPlan() == null && ofMarket.size() == 1 ? ofMarket.get(0) : utility.testPlan();
        if (named == null) {
            throw BillwrightException.invalid(
                    "The test_plan of " + utility.id() + " is blank. Ask the utility which plan it follows, and set"
                            + " test_plan to " + Words.any(ofMarket.isEmpty() ? ids : ofMarket) + ".");
        }
        String id = NameSuggestions.find(named, ids)
                .orElseThrow(() -> BillwrightException.invalid(NameSuggestions.unknown("test_plan", named, ids)));
        return all.stream()
                .filter(plan -> plan.plan().equals(id))
                .min(Comparator.comparing(plan -> !plan.phases().contains(phase)))
                .orElseThrow();
    }

    private static List<String> notes(UtilityProfile utility, PlanRow plan, Choices choices) {
        List<String> notes = new ArrayList<>();
        if (!plan.phases().contains(choices.phase())) {
            notes.add("This plan has no phase " + choices.phase() + ". Ask for phase "
                    + Words.any(plan.phases().stream().map(String::valueOf).toList()) + ".");
        } else if (!plan.note().isEmpty()) {
            notes.add(plan.note());
        }
        Stream.concat(
                        choices.billOptions().stream().map(option -> new Setting(Setting.BILL_OPTIONS, option.label())),
                        choices.commodities().stream()
                                .map(commodity -> new Setting(Setting.COMMODITIES, commodity.label())))
                .filter(setting -> offer(setting, utility) == Offer.NO)
                .forEach(setting -> notes.add("The supplier asks for " + setting.value()
                        + ", which is not among this utility's " + setting.column() + "."));
        return notes;
    }
}
