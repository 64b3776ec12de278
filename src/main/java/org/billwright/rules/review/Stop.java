package org.billwright.rules.review;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.Entry;

/**
 * Why a transaction, or a line that stands alone, is held or not posted.
 *
 * @param checks those that stopped it; none when a partner or a person did
 * @param reason a sentence or two for the reader
 * @param resend false when the sender was told not to send it again
 * @param byPartner whether it is the partner that rejected it
 */
public record Stop(Entry entry, Instant since, List<String> checks, String reason, boolean resend, boolean byPartner) {

    public Stop(Entry entry, Instant since, List<String> checks, String reason, boolean resend) {
        this(entry, since, checks, reason, resend, false);
    }

    public boolean onlyBy(String check) {
        return !checks.isEmpty() && checks.stream().allMatch(check::equals);
    }
}
