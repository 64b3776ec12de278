package org.billwright.rules.facts;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A TA1 that rejects an interchange. It is no transaction, so its decision has no {@code Item} and no verdict.
 *
 * @param control the ISA13 that it names
 * @param stamp the date and time that it gives for that interchange
 */
public record InterchangeReject(String control, @Nullable LocalDateTime stamp, String reason) {}
