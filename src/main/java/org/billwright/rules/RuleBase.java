package org.billwright.rules;

import org.kie.api.KieBase;

/** Rules that fire together. Safe to share between threads; its sessions are not. */
public final class RuleBase {
    private final KieBase base;

    RuleBase(KieBase base) {
        this.base = base;
    }

    /** Opens a session in which these facts, such as table rows, stay for every decision. */
    public RuleSession open(Iterable<?> standingFacts) {
        // ThreadSafeOption.NO must not be set: all sessions of the base would then share each consequence's arguments.
        return new RuleSession(base.newKieSession(), standingFacts);
    }
}
