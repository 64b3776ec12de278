/** Certifications that are kept in a ledger and fed over weeks: a journal of files and of people's word, graded afresh. */
@NullMarked
package org.billwright.certification.kept;

import org.jspecify.annotations.NullMarked;
