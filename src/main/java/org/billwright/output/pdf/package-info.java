/** Reports as PDF. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.pdf;
