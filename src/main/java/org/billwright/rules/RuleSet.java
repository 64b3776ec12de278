package org.billwright.rules;

import org.billwright.facts.Fingerprint;
import org.billwright.tables.Tables;

/** The rules and the tables that judge together. */
public record RuleSet(Rules rules, Tables tables) {
    /** The same for the same rules and values. */
    public String version() {
        return new Fingerprint()
                .add(rules.fingerprint())
                .add(tables.fingerprint())
                .hex(12);
    }
}
