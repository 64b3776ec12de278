/** The table that says when an open item becomes an exception. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.exceptions;
