/** Immutable records in the market's words. These are what the rules see. */
@NullMarked
package org.billwright.facts;

import org.jspecify.annotations.NullMarked;
