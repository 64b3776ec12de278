/** Standard input, output and error, exit statuses, and the folder for replies. */
@NullMarked
package org.billwright.cli.terminal;

import org.jspecify.annotations.NullMarked;
