/** Imports a list of accounts from CSV or a workbook. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts.roster;
