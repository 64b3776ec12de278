/** The commands of the first day: company, utilities and unpack. */
@NullMarked
package org.billwright.cli.setup;

import org.jspecify.annotations.NullMarked;
