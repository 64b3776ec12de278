package org.billwright.publishing;

import java.util.function.Supplier;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;

/** The rules with whichever tables are in force when it is asked. Ask once per file, and the file keeps its version. */
public record PublishedRuleSet(Rules rules, Publisher publisher) implements Supplier<RuleSet> {
    @Override
    public RuleSet get() {
        return new RuleSet(rules, publisher.inForce().tables());
    }
}
