/** The commands that run an installation: serve, tokens, limits, backup and copy. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.admin;
