/** Writes the decision tables for people to edit: as one workbook, or as a folder of CSV files. */
@NullMarked
package org.billwright.tables.export;

import org.jspecify.annotations.NullMarked;
