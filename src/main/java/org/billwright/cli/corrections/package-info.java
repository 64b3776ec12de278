/** The {@code corrections} commands. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.corrections;
