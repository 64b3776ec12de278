package org.billwright.rules.facts;

import org.billwright.facts.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Given with each transaction of an interchange whose ISA13 the same parties have used for other content.
 *
 * @param earlier the first transaction of that content; null for one of our replies, or if none could be read
 * @param byReply whether it was a reply of this ledger's that used it
 */
public record ReusedInterchangeNumber(
        String control, @Nullable Entry earlier, boolean byReply) {}
