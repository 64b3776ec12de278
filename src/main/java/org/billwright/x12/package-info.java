/** Reads, checks, writes and acknowledges X12. It knows nothing of energy. */
@NullMarked
package org.billwright.x12;

import org.jspecify.annotations.NullMarked;
