package org.billwright.facts;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** One row of an imported roster. Null is a blank cell. */
public record RosterAccount(
        String account,
        @Nullable Commodity commodity,
        @Nullable String supplier,
        Terms terms,
        @Nullable LocalDate start,
        @Nullable LocalDate end) {}
