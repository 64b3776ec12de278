/** The {@code accounts} and {@code exceptions} commands. */
@NullMarked
package org.billwright.cli.accounts;

import org.jspecify.annotations.NullMarked;
