/** The options and arguments that several commands share. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.options;
