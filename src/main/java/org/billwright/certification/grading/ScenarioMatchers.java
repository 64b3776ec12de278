package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.billwright.certification.exchange.AccountTraffic;
import org.billwright.certification.exchange.PartnerExchange;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.ScenarioPath;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;

/** Sets up the searches for a scenario: each of its paths against each account that might be used for it. */
final class ScenarioMatchers {
    private static final AccountTraffic NO_ACCOUNT = new AccountTraffic(null, List.of(), List.of());
    private static final Set<Kind> WITHOUT_ACCOUNT = EnumSet.of(Kind.ACKNOWLEDGMENT, Kind.DELIVERY_REQUIREMENT);

    private final GradingRequest request;
    private final PartnerExchange exchange;
    private final FrameRuleRunner runner;
    private final List<AccountTraffic> accounts;

    ScenarioMatchers(GradingRequest request, PartnerExchange exchange, FrameRuleRunner runner) {
        this.request = request;
        this.exchange = exchange;
        this.runner = runner;
        this.accounts = exchange.accounts().all();
    }

    List<ScenarioMatcher> of(Scenario scenario) {
        String pinned = request.accounts().get(scenario.id());
        List<AccountTraffic> candidates = !scenario.hasEdi()
                ? List.of(NO_ACCOUNT)
                : !hasAccount(scenario)
                        ? List.of(exchange.everything())
                        : pinned != null ? List.of(exchange.accounts().find(pinned)) : accounts;
        return of(scenario, candidates, pinned != null);
    }

    /** How near this account comes to each of the scenario's paths, whichever one a person has assigned. */
    List<ScenarioMatch> nearest(Scenario scenario, AccountTraffic traffic) {
        return of(scenario, hasAccount(scenario) ? List.of(traffic) : List.of(), false).stream()
                .map(matcher -> new ScenarioMatch(scenario, matcher, matcher.nearest()))
                .toList();
    }

    private List<ScenarioMatcher> of(Scenario scenario, List<AccountTraffic> candidates, boolean pinned) {
        List<ScenarioMatcher> matchers = new ArrayList<>();
        for (ScenarioPath path : scenario.paths()) {
            List<Demand> inFull = demands(scenario, path, false);
            List<Demand> established = demands(scenario, path, true);
            candidates.forEach(traffic -> matchers.add(
                    new ScenarioMatcher(runner, traffic, path, maySkip(path, traffic, pinned) ? established : inFull)));
        }
        return matchers;
    }

    /** The worksheet of a scenario that nobody has begun. */
    ScenarioMatch blank(Scenario scenario) {
        ScenarioPath path = scenario.paths().get(0);
        ScenarioMatcher matcher = new ScenarioMatcher(runner, NO_ACCOUNT, path, demands(scenario, path, false));
        return new ScenarioMatch(scenario, matcher, matcher.nearest());
    }

    /**
     * An account whose enrollment is in the files is being tested from the start. So is one that only a deliberately
     * wrong number suggests, while others are enrolled.
     */
    private boolean maySkip(ScenarioPath path, AccountTraffic traffic, boolean pinned) {
        boolean onlyAWrongNumber = !pinned
                && exchange.accounts().anyEnrolled()
                && path.frames().stream().anyMatch(frame -> frame.row().fault() != null)
                && traffic.own().stream().noneMatch(part -> part.kind() == Kind.MONTHLY_USAGE);
        return request.scenarios().plan().skipLeadIn()
                && !request.endToEnd()
                && !traffic.own().isEmpty()
                && !traffic.enrolledHere()
                && !onlyAWrongNumber;
    }

    private List<Demand> demands(Scenario scenario, ScenarioPath path, boolean established) {
        return path.frames().stream()
                .map(frame -> demand(scenario, path, frame, established))
                .toList();
    }

    private Demand demand(Scenario scenario, ScenarioPath path, Frame frame, boolean established) {
        FrameRow row = frame.row();
        boolean refusable = path.frames().stream()
                .map(Frame::row)
                .anyMatch(later -> later.target().contains(row.id())
                        && (later.action() == Action.REJECT || later.action() == Action.ANSWER));
        return new Demand(
                row.sender(),
                row.kind(),
                frame.transaction(),
                row.action(),
                path.billOption(frame),
                frame.conditions(),
                row.fault(),
                row.faultUnseen(),
                row.codes(),
                row.tolerates(),
                row.acknowledged() && request.scenarios().utility().supports(Kind.ACKNOWLEDGMENT),
                row.manual(),
                frame.optional(),
                refusable,
                established && row.part() == FrameRow.Part.LEAD_IN,
                frame.waived()
                        ? frame.waiver()
                        : request.waiver(scenario.id(), frame.id())
                                .map(Attestation::words)
                                .orElse(null),
                request.record(scenario.id(), frame.id())
                        .map(Attestation::words)
                        .orElse(null));
    }

    private static boolean hasAccount(Scenario scenario) {
        return scenario.frames().stream()
                .map(frame -> frame.row().kind())
                .anyMatch(kind -> kind != null && !WITHOUT_ACCOUNT.contains(kind));
    }
}
