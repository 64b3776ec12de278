/** Typed tables, read from CSV files or a workbook, with errors that name the cell. */
@NullMarked
package org.billwright.tables;

import org.jspecify.annotations.NullMarked;
