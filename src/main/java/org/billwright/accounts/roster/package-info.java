/** Imports a list of accounts from CSV or a workbook. */
@NullMarked
package org.billwright.accounts.roster;

import org.jspecify.annotations.NullMarked;
