/** The table that says when an open item becomes an exception. */
@NullMarked
package org.billwright.tables.exceptions;

import org.jspecify.annotations.NullMarked;
