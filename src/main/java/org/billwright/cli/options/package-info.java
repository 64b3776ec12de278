/** The options and arguments that several commands share. */
@NullMarked
package org.billwright.cli.options;

import org.jspecify.annotations.NullMarked;
