/** The commands for scenarios, grading, kept certifications and rehearsals. */
@NullMarked
package org.billwright.cli.certification;

import org.jspecify.annotations.NullMarked;
