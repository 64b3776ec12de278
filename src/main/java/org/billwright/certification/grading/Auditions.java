package org.billwright.certification.grading;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.billwright.certification.exchange.Dossier;
import org.billwright.certification.exchange.Exchange;
import org.billwright.certification.grading.facts.Demand;
import org.billwright.certification.scenarios.Frame;
import org.billwright.certification.scenarios.Scenario;
import org.billwright.certification.scenarios.Script;
import org.billwright.facts.Kind;
import org.billwright.tables.plans.FrameRow;
import org.billwright.tables.plans.FrameRow.Action;

/** Sets up the searches for a scenario: each of its scripts against each account that might play it. */
final class Auditions {
    private static final Dossier NOBODY = new Dossier(null, List.of(), List.of());
    private static final Set<Kind> WITHOUT_ACCOUNT = EnumSet.of(Kind.ACKNOWLEDGMENT, Kind.DELIVERY_REQUIREMENT);

    private final GradingRequest request;
    private final Exchange exchange;
    private final Bench bench;
    private final List<Dossier> dossiers;

    Auditions(GradingRequest request, Exchange exchange, Bench bench) {
        this.request = request;
        this.exchange = exchange;
        this.bench = bench;
        this.dossiers = exchange.dossiers();
    }

    List<Audition> of(Scenario scenario) {
        String pinned = request.accounts().get(scenario.id());
        List<Dossier> candidates = !scenario.hasEdi()
                ? List.of(NOBODY)
                : !hasAccount(scenario)
                        ? List.of(exchange.everything())
                        : pinned != null ? List.of(exchange.dossier(pinned)) : dossiers;
        return of(scenario, candidates, pinned != null);
    }

    /** How near this account comes to each of the scenario's scripts, whichever one a person has assigned. */
    List<Take> nearest(Scenario scenario, Dossier dossier) {
        return of(scenario, hasAccount(scenario) ? List.of(dossier) : List.of(), false).stream()
                .map(audition -> new Take(scenario, audition, audition.nearest()))
                .toList();
    }

    private List<Audition> of(Scenario scenario, List<Dossier> candidates, boolean pinned) {
        List<Audition> auditions = new ArrayList<>();
        for (Script script : scenario.scripts()) {
            List<Demand> inFull = demands(scenario, script, false);
            List<Demand> established = demands(scenario, script, true);
            candidates.forEach(dossier -> auditions.add(
                    new Audition(bench, dossier, script, maySkip(script, dossier, pinned) ? established : inFull)));
        }
        return auditions;
    }

    /** The worksheet of a scenario that nobody has begun. */
    Take blank(Scenario scenario) {
        Script script = scenario.scripts().get(0);
        Audition audition = new Audition(bench, NOBODY, script, demands(scenario, script, false));
        return new Take(scenario, audition, audition.nearest());
    }

    /**
     * An account whose enrollment is in the files is being tested from the start. So is one that only a deliberately
     * wrong number suggests, while others are enrolled.
     */
    private boolean maySkip(Script script, Dossier dossier, boolean pinned) {
        boolean onlyAWrongNumber = !pinned
                && exchange.hasEnrollments()
                && script.frames().stream().anyMatch(frame -> frame.row().fault() != null)
                && dossier.own().stream().noneMatch(part -> part.kind() == Kind.MONTHLY_USAGE);
        return request.scenarios().plan().skipLeadIn()
                && !request.endToEnd()
                && !dossier.own().isEmpty()
                && !dossier.enrolledHere()
                && !onlyAWrongNumber;
    }

    private List<Demand> demands(Scenario scenario, Script script, boolean established) {
        return script.frames().stream()
                .map(frame -> demand(scenario, script, frame, established))
                .toList();
    }

    private Demand demand(Scenario scenario, Script script, Frame frame, boolean established) {
        FrameRow row = frame.row();
        boolean refusable = script.frames().stream()
                .map(Frame::row)
                .anyMatch(later -> later.target().contains(row.id())
                        && (later.action() == Action.REJECT || later.action() == Action.ANSWER));
        return new Demand(
                row.sender(),
                row.kind(),
                frame.transaction(),
                row.action(),
                script.billOption(frame),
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
