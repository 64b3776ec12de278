package org.billwright.facts;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A 997 or a 999: a functional group has arrived.
 *
 * @param refused the control numbers of the transactions that it rejects one by one
 * @param rejections those same transactions, each with the reason
 * @param accepted the control numbers of those that it accepts one by one
 * @param unnamed how many more it counts as rejected, without saying which
 * @param declared AK902: how many transactions the group's trailer counted; null if that is no number
 * @param passed AK904: how many it counts as accepted; null if that is no number
 * @param reason what AK9 says against the group as a whole
 */
public record Acknowledgment(
        Item item,
        Parties parties,
        String functionalId,
        String groupControl,
        boolean groupRefused,
        List<String> refused,
        List<Rejection> rejections,
        List<String> accepted,
        int unnamed,
        @Nullable Integer declared,
        @Nullable Integer passed,
        String reason)
        implements Transaction {

    /** One AK2 loop that rejects a transaction, which it names by its ST02. */
    public record Rejection(String set, String control, String reason, Place place) {}

    /** Whether an AK2 loop accepts the transaction with this ST02. Some translators drop its leading zeros. */
    public boolean accepts(String control) {
        return accepted.stream()
                .anyMatch(named -> StringUtils.stripStart(named, "0").equals(StringUtils.stripStart(control, "0")));
    }

    @Override
    public List<?> details() {
        return rejections;
    }
}
