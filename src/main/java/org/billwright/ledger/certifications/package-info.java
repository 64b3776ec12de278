/** The journals of kept certifications. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.certifications;
