package org.billwright.facts;

import java.time.Instant;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An interchange that the ledger has seen.
 *
 * @param stamp ISA09 and ISA10 as they were written; null if they are no date and time
 * @param digest the same for the same content
 * @param sound whether its envelope was whole
 */
public record SentInterchange(
        long id, Instant sentAt, @Nullable LocalDateTime stamp, String digest, boolean sound) implements SentEnvelope {}
