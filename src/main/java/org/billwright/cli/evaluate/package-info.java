/** The {@code evaluate} command. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.evaluate;
