/** The journals of kept certifications. */
@NullMarked
package org.billwright.ledger.certifications;

import org.jspecify.annotations.NullMarked;
