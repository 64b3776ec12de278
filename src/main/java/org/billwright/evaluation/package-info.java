/** Evaluates a file: reads it, gathers history, fires the rules and records the verdicts. */
@org.jspecify.annotations.NullMarked
package org.billwright.evaluation;
