/** Generates rehearsal files: both parties' side of each scenario. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.generator;
