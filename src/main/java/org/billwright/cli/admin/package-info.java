/** The commands that run an installation: serve, tokens, limits, backup and copy. */
@NullMarked
package org.billwright.cli.admin;

import org.jspecify.annotations.NullMarked;
