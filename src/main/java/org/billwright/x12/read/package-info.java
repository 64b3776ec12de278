/** Reads a file as a stream of events: tolerantly, and where asked also strictly with StAEDI. */
@NullMarked
package org.billwright.x12.read;

import org.jspecify.annotations.NullMarked;
