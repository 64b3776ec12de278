/** Certifications that are kept in the ledger, each as a journal of files and decisions. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.journal;
