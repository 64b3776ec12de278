/** Writes interchanges through StAEDI, and the 997s and TA1s that answer a file. */
@org.jspecify.annotations.NullMarked
package org.billwright.x12.write;
