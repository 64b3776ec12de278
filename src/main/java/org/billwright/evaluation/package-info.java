/** The way of one file, and its replies. */
@NullMarked
package org.billwright.evaluation;

import org.jspecify.annotations.NullMarked;
