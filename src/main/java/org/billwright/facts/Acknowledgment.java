package org.billwright.facts;

import java.util.List;

/**
 * A 997: a functional group has arrived.
 *
 * @param refused the control numbers of the transactions that it rejects one by one
 */
public record Acknowledgment(
        Item item,
        Parties parties,
        String functionalId,
        String groupControl,
        boolean groupRefused,
        List<String> refused)
        implements Transaction {}
