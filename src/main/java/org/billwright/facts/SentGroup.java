package org.billwright.facts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A functional group that the ledger has seen or written, which a 997 may acknowledge. */
public record SentGroup(long id, String utility, @Nullable String supplier, Instant sentAt) {}
