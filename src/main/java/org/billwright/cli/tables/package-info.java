/** The {@code tables} commands. */
@NullMarked
package org.billwright.cli.tables;

import org.jspecify.annotations.NullMarked;
