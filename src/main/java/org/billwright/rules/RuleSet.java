package org.billwright.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.billwright.tables.Tables;

/** The rules and the tables that judge together. Safe to share between threads. */
public final class RuleSet {
    private final Rules rules;
    private final Tables tables;
    private final String version;
    private final Map<String, AcceptanceRules> pools = new ConcurrentHashMap<>();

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
    public AcceptanceRules acceptance() {
        return pool(Rules.ACCEPTANCE);
    }

    /** The acceptance rules together with those for exceptions, statements and corrections. */
    public AcceptanceRules review() {
        return pool(Rules.REVIEW);
    }

    private AcceptanceRules pool(String drlPackage) {
        return pools.computeIfAbsent(drlPackage, name -> new AcceptanceRules(rules.base(name), tables));
    }

    private static final class Shipped {
        static final RuleSet RULE_SET = new RuleSet(Rules.shipped(), Tables.shipped());
    }
}
