/** Immutable records in the market's words. These are what the rules see. */
@org.jspecify.annotations.NullMarked
package org.billwright.facts;
