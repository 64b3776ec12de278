/** Certifications that are kept in the ledger, each as a journal of files and decisions. */
@NullMarked
package org.billwright.certification.journal;

import org.jspecify.annotations.NullMarked;
