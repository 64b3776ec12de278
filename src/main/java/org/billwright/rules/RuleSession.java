package org.billwright.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.BillwrightException;
import org.billwright.limits.Limit;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.AgendaFilter;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.api.runtime.rule.FactHandle;
import org.kie.api.runtime.rule.Match;

/** A Drools session that takes one decision after another, each starting from the standing facts alone. */
public final class RuleSession implements AutoCloseable {

    private static final int MORE_FIRINGS_PER_FACT = 20;

    private final KieSession session;
    private final List<FactHandle> inserted = new ArrayList<>();
    private final Set<FactHandle> deleted = new HashSet<>();
    private boolean clearing;
    private String lastRule = "";
    private final AgendaFilter noteRule = this::noteRule;

    RuleSession(KieSession session, Iterable<?> standingFacts) {
        this.session = session;
        standingFacts.forEach(session::insert);
        fire((int) session.getFactCount());
        session.addEventListener(new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
                inserted.add(event.getFactHandle());
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
                if (!clearing) {
                    deleted.add(event.getFactHandle());
                }
            }
        });
    }

    /**
     * Fires the rules on these facts and returns what they concluded, in the order in which they did.
     *
     * @throws BillwrightException if a rule fails or never stops firing; the session must then be closed
     */
    public <T> List<T> decide(Iterable<?> facts, Class<T> conclusion) {
        facts.forEach(session::insert);
        int given = inserted.size();
        fire(given);
        List<T> conclusions = new ArrayList<>();
        clearing = true;
        for (int i = 0; i < inserted.size(); i++) {
            FactHandle handle = inserted.get(i);
            if (deleted.isEmpty() || !deleted.contains(handle)) {
                if (i >= given && conclusion.isInstance(handle.getObject())) {
                    conclusions.add(conclusion.cast(handle.getObject()));
                }
                session.delete(handle);
            }
        }
        clearing = false;
        inserted.clear();
        deleted.clear();
        return conclusions;
    }

    private void fire(int facts) {
        int limit = Limit.FIRINGS.count() + MORE_FIRINGS_PER_FACT * facts;
        int fired;
        try {
            fired = session.fireAllRules(noteRule, limit + 1);
        } catch (ConsequenceException e) {
            // The cause's own message may quote a customer's data.
            Class<?> cause = Objects.requireNonNullElse(e.getCause(), e).getClass();
            throw BillwrightException.invalid(
                    "The rule \"" + lastRule + "\" failed with " + cause.getSimpleName() + ".", e);
        }
        if (fired > limit) {
            throw BillwrightException.invalid(
                    "The rules were stopped after " + limit + " firings, the last by \"" + lastRule
                            + "\". Look for a rule that inserts or updates a fact that it also matches. If there is none, raise "
                            + Limit.FIRINGS.flag() + ".");
        }
    }

    private boolean noteRule(Match match) {
        lastRule = match.getRule().getName();
        return true;
    }

    @Override
    public void close() {
        session.dispose();
    }
}
