/** Reads a file as a stream of events: tolerantly, and where asked also strictly with StAEDI. */
@org.jspecify.annotations.NullMarked
package org.billwright.x12.read;
