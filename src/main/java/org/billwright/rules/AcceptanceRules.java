package org.billwright.rules;

import java.lang.ref.Cleaner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.billwright.tables.UtilityProfile;

/** The acceptance rules, with a pool of sessions that each hold one utility's table rows. */
public final class AcceptanceRules {
    private static final int MOST_IDLE_SESSIONS = 64;

    /** A rule base keeps every open session, so those of a draft or of a replaced version must be closed. */
    private static final Cleaner CLEANER = Cleaner.create();

    private record Idle(UtilityProfile utility, RuleSession session) {}

    private final RuleBase base;
    private final Function<UtilityProfile, List<Object>> standingFacts;

    /** The most recently used first. */
    private final Deque<Idle> idle = new ArrayDeque<>();

    AcceptanceRules(RuleBase base, Function<UtilityProfile, List<Object>> standingFacts) {
        this.base = base;
        this.standingFacts = standingFacts;
        CLEANER.register(this, closing(idle));
    }

    /** Judges one transaction or line, given its facts and those of its history. */
    public Decision judge(UtilityProfile utility, List<Object> facts) {
        return Decision.of(decide(utility, facts, Object.class));
    }

    /** Fires the rules on these facts, beside the utility's rows, and returns their conclusions of one type. */
    public <T> List<T> decide(UtilityProfile utility, List<Object> facts, Class<T> conclusion) {
        RuleSession session = borrow(utility);
        List<T> conclusions;
        try {
            conclusions = session.decide(facts, conclusion);
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
        giveBack(new Idle(utility, session));
        return conclusions;
    }

    private static Runnable closing(Deque<Idle> sessions) {
        return () -> sessions.forEach(left -> left.session.close());
    }

    private RuleSession borrow(UtilityProfile utility) {
        synchronized (idle) {
            for (Iterator<Idle> sessions = idle.iterator(); sessions.hasNext(); ) {
                Idle candidate = sessions.next();
                if (candidate.utility.equals(utility)) {
                    sessions.remove();
                    return candidate.session;
                }
            }
        }
        return base.open(standingFacts.apply(utility));
    }

    private void giveBack(Idle used) {
        synchronized (idle) {
            idle.addFirst(used);
            if (idle.size() > MOST_IDLE_SESSIONS) {
                idle.removeLast().session.close();
            }
        }
    }
}
