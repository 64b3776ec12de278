/** Evaluates a file: reads it, gathers history, fires the rules and records the verdicts. */
@NullMarked
package org.billwright.evaluation;

import org.jspecify.annotations.NullMarked;
