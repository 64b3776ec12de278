/** Records evaluated files with their findings and replies, and finds them again. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.evaluations;
