/** The company, tokens, published tables, backups and copies. */
@NullMarked
package org.billwright.ledger.admin;

import org.jspecify.annotations.NullMarked;
