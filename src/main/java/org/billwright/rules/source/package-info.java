/** Which rule files are in force: the shipped ones, a team's unpacked copy of them, and the files that it adds. */
@NullMarked
package org.billwright.rules.source;

import org.jspecify.annotations.NullMarked;
