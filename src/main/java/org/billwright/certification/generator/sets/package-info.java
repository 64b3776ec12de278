/** Generates the transaction for a frame, with a class for each transaction set. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.generator.sets;
