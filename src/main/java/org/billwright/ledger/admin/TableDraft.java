package org.billwright.ledger.admin;

import java.time.Instant;

/**
 * Edits to the decision tables that are kept but not yet published.
 *
 * @param revision rises with each save, so that an edit made on an older page is noticed
 * @param author who began it
 */
public record TableDraft(String id, int basedOn, int revision, String author, Instant changedAt) {}
