/** The rows that the acceptance rules join with. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.acceptance;
