/** CSV files and workbooks as rows of cells, and the ways in which people write numbers and dates in them. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.sheets;
