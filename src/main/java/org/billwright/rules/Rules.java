package org.billwright.rules;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;

/** A folder of rules. Its files fall into rule bases by their DRL package, and each base is loaded when first used. */
public final class Rules {
    static final String ACCEPTANCE = "billwright.acceptance";

    /** Rules that only some decisions need. Every fact is matched against every loaded rule, so the others do without. */
    private static final Pattern SPECIAL = Pattern.compile(Pattern.quote(ACCEPTANCE) + "\\.(review|set\\d+)");

    private final List<RuleFile> files;
    private final Map<String, RuleModels> models = new ConcurrentHashMap<>();
    private final Map<String, RuleBase> bases = new ConcurrentHashMap<>();

    private Rules(List<RuleFile> files) {
        this.files = List.copyOf(files);
    }

    public static Rules shipped() {
        return Shipped.RULES;
    }

    /** Reads a folder that takes the place of the shipped rules. */
    public static Rules read(Path folder) {
        return new Rules(RuleFile.in(folder));
    }

    public List<RuleFile> files() {
        return files;
    }

    /**
     * The rules of one DRL package, with those of the packages below it.
     *
     * @throws BillwrightException if there are none, or if they do not compile
     */
    public RuleBase base(String drlPackage) {
        return bases.computeIfAbsent(drlPackage, name -> models(name).build(any -> true));
    }

    /** The acceptance rules for all transactions, and those for this set alone. */
    RuleBase acceptance(String set) {
        return bases.computeIfAbsent(
                ACCEPTANCE + ".set" + set,
                own -> models(ACCEPTANCE)
                        .build(name ->
                                name.equals(own) || !SPECIAL.matcher(name).matches()));
    }

    /** Loads every rule base now, so that an error in one is reported at once rather than at its first use. */
    public void check() {
        RuleFile.byBase(files).keySet().forEach(this::base);
    }

    String fingerprint() {
        return RuleFile.fingerprint(files);
    }

    private RuleModels models(String drlPackage) {
        return models.computeIfAbsent(drlPackage, this::load);
    }

    private RuleModels load(String drlPackage) {
        List<RuleFile> members = RuleFile.byBase(files).get(drlPackage);
        if (members == null) {
            throw BillwrightException.invalid("No rule file has the package " + drlPackage
                    + ". A folder of rules replaces the shipped ones, so start from a copy of all of them.");
        }
        return new RuleModels(CompiledRulesCache.get(members));
    }

    private static final class Shipped {
        static final Rules RULES = new Rules(ShippedRules.files());
    }
}
