/** The rows that the acceptance rules join with. */
@NullMarked
package org.billwright.tables.acceptance;

import org.jspecify.annotations.NullMarked;
