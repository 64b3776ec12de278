/** Reports as PDF. */
@NullMarked
package org.billwright.output.pdf;

import org.jspecify.annotations.NullMarked;
