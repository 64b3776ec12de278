/** The {@code evaluate} command. */
@NullMarked
package org.billwright.cli.evaluate;

import org.jspecify.annotations.NullMarked;
