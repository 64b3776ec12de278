/** Which rule files are in force: the shipped ones, a team's unpacked copy of them, and the files that it adds. */
@org.jspecify.annotations.NullMarked
package org.billwright.rules.source;
