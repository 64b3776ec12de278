package org.billwright.x12;

import org.jspecify.annotations.Nullable;

/**
 * Something that the tolerant reader accepts and a strict translator refuses, in a transaction or its envelopes.
 *
 * @param segment null for an error outside the transaction
 * @param element such as ISA05; null for a segment as a whole
 * @param message the place, the cause and the remedy, for an analyst
 */
public record StrictSyntaxError(
        @Nullable Segment segment, @Nullable String element, String message) {}
