/** Results and decision tables as Excel workbooks. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.xlsx;
