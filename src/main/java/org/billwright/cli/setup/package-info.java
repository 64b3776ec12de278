/** The commands of the first day: company, utilities and unpack. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.setup;
