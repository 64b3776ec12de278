/** CSV files and workbooks as rows of cells, and the ways in which people write numbers and dates in them. */
@NullMarked
package org.billwright.tables.sheets;

import org.jspecify.annotations.NullMarked;
