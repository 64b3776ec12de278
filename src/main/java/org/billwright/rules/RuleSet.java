package org.billwright.rules;

import org.billwright.tables.Tables;
import org.jspecify.annotations.Nullable;

/** The rules and the tables that judge together. Safe to share between threads. */
public final class RuleSet {
    private final Rules rules;
    private final Tables tables;
    private final String version;
    private @Nullable AcceptanceRules acceptance;

    public RuleSet(Rules rules, Tables tables) {
        this.rules = rules;
        this.tables = tables;
        this.version = tables.label() + "-" + rules.fingerprint().substring(0, 6);
    }

    public static RuleSet shipped() {
        return Shipped.RULE_SET;
    }

    public Rules rules() {
        return rules;
    }

    public Tables tables() {
        return tables;
    }

    /** The tables' label, a hyphen, and the rules' fingerprint. */
    public String version() {
        return version;
    }

    /** Loads them on the first call, which takes about a second. */
    public synchronized AcceptanceRules acceptance() {
        if (acceptance == null) {
            acceptance = new AcceptanceRules(rules.base(Rules.ACCEPTANCE), tables);
        }
        return acceptance;
    }

    private static final class Shipped {
        static final RuleSet RULE_SET = new RuleSet(Rules.shipped(), Tables.shipped());
    }
}
