/** Writes the files that both parties would exchange in each scenario, by playing its frames. */
@NullMarked
package org.billwright.certification.rehearsal;

import org.jspecify.annotations.NullMarked;
