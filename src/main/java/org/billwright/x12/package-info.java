/** The model of X12: segments, loops, transaction sets, envelopes and syntax faults. It knows nothing of energy. */
@org.jspecify.annotations.NullMarked
package org.billwright.x12;
