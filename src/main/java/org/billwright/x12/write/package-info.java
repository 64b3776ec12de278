/** Writes interchanges through StAEDI, and the 997s and TA1s that answer a file. */
@NullMarked
package org.billwright.x12.write;

import org.jspecify.annotations.NullMarked;
