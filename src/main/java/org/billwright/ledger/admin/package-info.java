/** The company, tokens, published tables, backups and copies. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.admin;
