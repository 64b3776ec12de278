/** Finds each scenario's frames among the exchanged files, and reports how the rules graded them. */
@NullMarked
package org.billwright.certification.grading;

import org.jspecify.annotations.NullMarked;
