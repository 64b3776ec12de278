package org.billwright.rules.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.billwright.facts.BillwrightException;

/** A folder of a team's own rules. It only adds: whatever a file is called, it takes the place of no other. */
public final class AddedRules {
    private AddedRules() {}

    /** Refuses a folder that has no rules, or repeats one that is in force. */
    public static List<RuleFile> after(List<RuleFile> inForce, Path folder) {
        List<RuleFile> added = RuleFile.in(folder);
        if (added.isEmpty()) {
            throw BillwrightException.invalid(
                    "There are no rule files to add in " + folder + ". Their names end in .drl or .drl.xlsx.");
        }
        List<RuleFile> files = new ArrayList<>(inForce);
        for (RuleFile file : added) {
            for (RuleFile other : inForce) {
                if (file.drlPackage().equals(other.drlPackage())
                        && !Collections.disjoint(file.ruleNames(), other.ruleNames())) {
                    List<String> repeated = new ArrayList<>(file.ruleNames());
                    repeated.retainAll(other.ruleNames());
                    throw BillwrightException.invalid(
                            folder.resolve(file.name()) + " has the rule \"" + repeated.get(0) + "\", which "
                                    + other.name()
                                    + " has already. An added file replaces nothing, so give the rule another name."
                                    + " To change a shipped rule, edit an unpacked copy of the rules and give that as --rules.");
                }
            }
            files.add(file.namedUnlike(files));
        }
        return files;
    }
}
