/** The {@code corrections} commands. */
@NullMarked
package org.billwright.cli.corrections;

import org.jspecify.annotations.NullMarked;
