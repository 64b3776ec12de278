package org.billwright.rules;

import org.kie.api.KieBase;
import org.kie.api.KieServices;
import org.kie.api.runtime.KieSessionConfiguration;
import org.kie.api.runtime.conf.ThreadSafeOption;

/** Rules that fire together. Safe to share between threads; its sessions are not. */
public final class RuleBase {
    private final KieBase base;
    private final KieSessionConfiguration configuration = KieServices.get().newKieSessionConfiguration();

    RuleBase(KieBase base) {
        this.base = base;
        configuration.setOption(ThreadSafeOption.NO);
    }

    /** Opens a session in which these facts, such as table rows, stay for every decision. */
    public RuleSession open(Iterable<?> standingFacts) {
        return new RuleSession(base.newKieSession(configuration, null), standingFacts);
    }
}
