package org.billwright.ledger;

import java.time.Instant;
import org.billwright.facts.Role;
import org.jspecify.annotations.Nullable;

/**
 * A functional group, as a 997 will name it.
 *
 * @param sender the role of the party that sent it, where that is known
 */
public record GroupRecord(
        Book book,
        @Nullable String supplier,
        @Nullable Role sender,
        String gsSender,
        String gsReceiver,
        String functionalId,
        String control,
        Instant sentAt) {
    /** A control number is a number, so a partner may pad it with zeros or drop them. */
    static String normal(String control) {
        return control.replaceFirst("^0+(?=.)", "");
    }
}
