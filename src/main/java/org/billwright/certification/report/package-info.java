/** The finished worksheets as a document to send to the partner: one model, written as PDF, workbook or web page. */
@NullMarked
package org.billwright.certification.report;

import org.jspecify.annotations.NullMarked;
