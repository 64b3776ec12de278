package org.billwright.publishing;

import java.util.function.Supplier;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;

/** The rules with whichever tables are in force when it is asked. Ask once per file, and the file keeps its version. */
public final class PublishedRuleSet implements Supplier<RuleSet> {
    private final Rules rules;
    private final Publisher publisher;

    /** Kept while its version lasts, since a rule set holds warm sessions. */
    private @Nullable RuleSet latest;

    public PublishedRuleSet(Rules rules, Publisher publisher) {
        this.rules = rules;
        this.publisher = publisher;
    }

    public Publisher publisher() {
        return publisher;
    }

    @Override
    public RuleSet get() {
        return with(publisher.inForce());
    }

    public synchronized RuleSet with(PublishedTables published) {
        if (latest == null || !latest.tables().equals(published.tables())) {
            latest = new RuleSet(rules, published.tables());
        }
        return latest;
    }
}
