package org.billwright.rules;

import static org.billwright.rules.source.RuleFile.ACCEPTANCE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Kind;
import org.billwright.facts.Service;
import org.billwright.facts.ServiceEvent;
import org.billwright.facts.Verdict;
import org.billwright.rules.compile.RuleModels;
import org.billwright.rules.facts.PartVerdicts;
import org.billwright.rules.facts.ServiceAfter;
import org.billwright.rules.facts.ServiceBefore;
import org.billwright.rules.source.AddedRules;
import org.billwright.rules.source.RuleFile;
import org.billwright.rules.source.ShippedRules;
import org.billwright.rules.source.UnpackedRules;

/** The rule files in force. They fall into rule bases by their DRL package, and each base is loaded when first used. */
public final class Rules {

    /** Rules that only some decisions need. Every fact is matched against every loaded rule, so the others do without. */
    private static final Pattern SPECIAL = Pattern.compile(Pattern.quote(ACCEPTANCE) + "\\.(review|set\\d+)");

    private final List<RuleFile> files;
    private final Map<String, List<RuleFile>> filesByBase;
    private final List<String> notes;
    private final Map<String, RuleModels> models = new ConcurrentHashMap<>();
    private final Map<String, RuleBase> bases = new ConcurrentHashMap<>();
    private final Map<String, SessionPool<String>> pools = new ConcurrentHashMap<>();

    private Rules(List<RuleFile> files, List<String> notes) {
        this.notes = notes;
        this.files = List.copyOf(files);
        this.filesByBase = RuleFile.byBase(files);
    }

    public static Rules shipped() {
        return Shipped.RULES;
    }

    /** Reads a folder that takes the place of the shipped rules: a copy of them, of any age, with the team's changes. */
    public static Rules read(Path folder) {
        UnpackedRules copy = UnpackedRules.read(folder, shipped().files);
        return new Rules(copy.files(), copy.notes());
    }

    /** These rules, and those of the folder. */
    public Rules plus(Path folder) {
        return new Rules(AddedRules.after(files, folder), notes);
    }

    /** What whoever chose these rules should be told. */
    public List<String> notes() {
        return notes;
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
        return bases.computeIfAbsent(
                drlPackage, name -> new RuleBase(models(name).build(any -> true)));
    }

    /** Who has served the account, when, and on what terms, by the rules of service.drl. */
    public List<Service> services(AccountHistory history) {
        List<Service> services = List.of();
        for (ServiceEvent event : history.serviceEvents()) {
            List<Object> facts = new ArrayList<>();
            services.stream()
                    .sorted(Service.BY_START)
                    .forEach(known -> facts.add(new ServiceBefore(facts.size(), known)));
            facts.add(event);
            List<ServiceAfter> after = decide("billwright.service", facts, ServiceAfter.class);
            after.sort(Comparator.comparingInt(ServiceAfter::rank));
            services = after.stream().map(ServiceAfter::service).toList();
        }
        return services;
    }

    /** What the verdicts on a heading and its lines come to, by transaction-verdicts.drl. Unchecked if no rule says. */
    public Verdict verdictOf(Kind kind, Verdict heading, List<Verdict> lines) {
        if (lines.isEmpty()) {
            return heading;
        }
        PartVerdicts parts = new PartVerdicts(
                kind,
                heading,
                lines.size(),
                Collections.frequency(lines, Verdict.REJECTED),
                Collections.frequency(lines, Verdict.HELD));
        return decide("billwright.verdicts", List.of(parts), Verdict.class).stream()
                .findFirst()
                .orElse(Verdict.UNCHECKED);
    }

    /** One decision by a rule base that needs no table rows. */
    private <T> List<T> decide(String drlPackage, List<Object> facts, Class<T> conclusion) {
        return pools.computeIfAbsent(drlPackage, name -> new SessionPool<>(base(name), any -> List.of()))
                .decide(drlPackage, facts, conclusion);
    }

    /** The acceptance rules for all transactions, and those for this set alone. */
    public RuleBase acceptance(String set) {
        return bases.computeIfAbsent(
                ACCEPTANCE + ".set" + set,
                own -> new RuleBase(models(ACCEPTANCE)
                        .build(name ->
                                name.equals(own) || !SPECIAL.matcher(name).matches())));
    }

    /** Loads every rule base now, so that an error in one is reported at once rather than at its first use. */
    public void check() {
        filesByBase.keySet().forEach(this::base);
    }

    private RuleModels models(String drlPackage) {
        List<RuleFile> members = filesByBase.get(drlPackage);
        if (members == null) {
            throw BillwrightException.invalid("No rule file has the package " + drlPackage
                    + ". A folder of rules replaces the shipped ones, so start from a copy of all of them.");
        }
        return models.computeIfAbsent(drlPackage, name -> new RuleModels(members));
    }

    private static final class Shipped {
        static final Rules RULES = new Rules(ShippedRules.files(), List.of());
    }
}
