/** Finds what was recorded, and sums it up. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.history;
