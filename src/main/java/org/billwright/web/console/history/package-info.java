/** Finds what was recorded, and sums it up. */
@NullMarked
package org.billwright.web.console.history;

import org.jspecify.annotations.NullMarked;
