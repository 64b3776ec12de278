package org.billwright.rules;

import java.util.List;
import java.util.function.Predicate;
import org.billwright.tables.Tables;
import org.billwright.tables.UtilityProfile;
import org.billwright.tables.acceptance.Traffic;

/** The acceptance rules, with a pool of sessions that each hold one utility's table rows. */
public final class AcceptanceRules {
    private final SessionPool<UtilityProfile> sessions;

    /** @param traffic that for which the sessions need rows of required data and codes */
    AcceptanceRules(RuleBase base, Tables tables, Predicate<Traffic> traffic) {
        this.sessions = new SessionPool<>(base, utility -> new TableFacts(utility, tables).forTraffic(traffic));
    }

    /** Evaluates one transaction or line, given its facts and those of its history. */
    public Decision evaluate(UtilityProfile utility, List<Object> facts) {
        return Decision.of(decide(utility, facts, Object.class));
    }

    /** Fires the rules on these facts, beside the utility's rows, and returns their conclusions of one type. */
    public <T> List<T> decide(UtilityProfile utility, List<Object> facts, Class<T> conclusion) {
        return sessions.decide(utility, facts, conclusion);
    }
}
