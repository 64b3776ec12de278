/** Reads a folder, a workbook or a CSV file as typed rows, and reports each problem with its cell. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.read;
