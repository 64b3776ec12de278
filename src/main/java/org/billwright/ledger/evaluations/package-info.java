/** Records evaluated files with their findings and replies, and finds them again. */
@NullMarked
package org.billwright.ledger.evaluations;

import org.jspecify.annotations.NullMarked;
