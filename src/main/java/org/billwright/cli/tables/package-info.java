/** The {@code tables} commands. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.tables;
