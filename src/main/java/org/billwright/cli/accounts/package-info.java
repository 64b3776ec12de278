/** The {@code accounts} and {@code exceptions} commands. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.accounts;
