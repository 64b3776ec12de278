/** Standard input, output and error, exit statuses, and the folder for replies. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.terminal;
