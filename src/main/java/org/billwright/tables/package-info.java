/** Typed tables, read from CSV files or a workbook, with errors that name the cell. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables;
