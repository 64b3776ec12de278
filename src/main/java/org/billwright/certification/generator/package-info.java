/** Generates rehearsal files: both parties' side of each scenario. */
@NullMarked
package org.billwright.certification.generator;

import org.jspecify.annotations.NullMarked;
