/** Generates the transaction for a frame, with a class for each transaction set. */
@NullMarked
package org.billwright.certification.generator.sets;

import org.jspecify.annotations.NullMarked;
