/** Results and decision tables as Excel workbooks. */
@NullMarked
package org.billwright.output.xlsx;

import org.jspecify.annotations.NullMarked;
