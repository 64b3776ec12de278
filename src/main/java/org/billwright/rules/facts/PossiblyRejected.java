package org.billwright.rules.facts;

import java.time.Instant;
import org.billwright.facts.Entry;

/** An earlier copy of the transaction, which a partner's reject may have meant, though nothing was taken back for it. */
public record PossiblyRejected(Entry entry, Instant rejectedAt) {}
