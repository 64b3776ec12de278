package org.billwright.output.json;

import java.time.Instant;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.publishing.Difference;
import org.billwright.publishing.Publication;
import org.billwright.publishing.Publisher;
import org.billwright.rules.RuleSet;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;

/**
 * A version as the command line and the API show it.
 *
 * @param ruleSet what an evaluation under this version names, with the present rules
 * @param difference from the version before
 */
public record VersionJson(
        int version,
        boolean inForce,
        String ruleSet,
        String author,
        @Nullable Instant publishedAt,
        String comment,
        @Nullable Integer restoredFrom,
        Difference difference) {

    public static VersionJson of(Publication publication, Publisher publisher, Rules rules) {
        TableVersion version = publication.version();
        return new VersionJson(
                version.number(),
                version.number() == publisher.inForce().version(),
                new RuleSet(rules, publication.tables()).version(),
                version.author(),
                version.publishedAt(),
                version.comment(),
                version.restoredFrom(),
                publication.difference());
    }
}
