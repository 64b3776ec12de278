package org.billwright.rules;

import java.lang.ref.Cleaner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;

/** Open sessions of one rule base, for any thread to decide with. A session's standing facts depend on its key. */
final class SessionPool<K> {
    private static final int MAX_IDLE_SESSIONS = 64;

    /** A rule base keeps every open session, so those of a draft or of a replaced version must be closed. */
    private static final Cleaner CLEANER = Cleaner.create();

    private record Idle<K>(K key, RuleSession session) {}

    private final RuleBase base;
    private final Function<K, List<Object>> standingFacts;

    /** The most recently used first. */
    private final Deque<Idle<K>> idle = new ArrayDeque<>();

    SessionPool(RuleBase base, Function<K, List<Object>> standingFacts) {
        this.base = base;
        this.standingFacts = standingFacts;
        CLEANER.register(this, closing(idle));
    }

    <T> List<T> decide(K key, List<Object> facts, Class<T> conclusion) {
        RuleSession session = borrow(key);
        List<T> conclusions;
        try {
            conclusions = session.decide(facts, conclusion);
        } catch (RuntimeException e) {
            session.close();
            throw e;
        }
        giveBack(new Idle<>(key, session));
        return conclusions;
    }

    private static <K> Runnable closing(Deque<Idle<K>> sessions) {
        return () -> sessions.forEach(left -> left.session.close());
    }

    private RuleSession borrow(K key) {
        synchronized (idle) {
            for (Iterator<Idle<K>> sessions = idle.iterator(); sessions.hasNext(); ) {
                Idle<K> candidate = sessions.next();
                if (candidate.key.equals(key)) {
                    sessions.remove();
                    return candidate.session;
                }
            }
        }
        return base.open(standingFacts.apply(key));
    }

    private void giveBack(Idle<K> used) {
        synchronized (idle) {
            idle.addFirst(used);
            if (idle.size() > MAX_IDLE_SESSIONS) {
                idle.removeLast().session.close();
            }
        }
    }
}
