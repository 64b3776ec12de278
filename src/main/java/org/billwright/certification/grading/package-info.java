/** Finds each scenario's frames among the exchanged files, and reports how the rules graded them. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.grading;
