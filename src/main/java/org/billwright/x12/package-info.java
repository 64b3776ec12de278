/** The model of X12: segments, loops, transaction sets, envelopes and syntax faults. It knows nothing of energy. */
@NullMarked
package org.billwright.x12;

import org.jspecify.annotations.NullMarked;
