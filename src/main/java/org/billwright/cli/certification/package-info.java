/** The commands for scenarios, grading, kept certifications and rehearsals. */
@org.jspecify.annotations.NullMarked
package org.billwright.cli.certification;
