package org.billwright.rules;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.billwright.facts.Kind;
import org.billwright.rules.source.RuleFile;
import org.billwright.tables.Tables;
import org.billwright.tables.plans.CheckCost;
import org.jspecify.annotations.Nullable;

/** The rules and the tables that judge together. Safe to share between threads. */
public final class RuleSet {
    private final Rules rules;
    private final Tables tables;
    private final String version;
    private final Map<String, AcceptanceRules> pools = new ConcurrentHashMap<>();
    private @Nullable RuleSet forCertification;

    public RuleSet(Rules rules, Tables tables) {
        this.rules = rules;
        this.tables = tables;
        this.version =
                tables.label() + "-" + RuleFile.fingerprint(rules.files()).substring(0, 6);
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

    /** The rules that judge this kind of transaction. They are loaded on the first call for its set. */
    public AcceptanceRules acceptance(Kind kind) {
        return pools.computeIfAbsent(
                kind.set(),
                set -> new AcceptanceRules(
                        rules.acceptance(set), tables, traffic -> traffic.sets().contains(set)));
    }

    /** All acceptance rules, with those for exceptions, statements and corrections that build on them. */
    public AcceptanceRules review() {
        return pools.computeIfAbsent(
                RuleFile.ACCEPTANCE, all -> new AcceptanceRules(rules.base(all), tables, traffic -> true));
    }

    /** The same rules, with each check's outcome as check-costs.csv has it. */
    public synchronized RuleSet forCertification() {
        if (forCertification == null) {
            forCertification = new RuleSet(rules, CheckCost.applyTo(tables));
        }
        return forCertification;
    }

    private static final class Shipped {
        static final RuleSet RULE_SET = new RuleSet(Rules.shipped(), Tables.shipped());
    }
}
