/** What a certification report says, before it is laid out as a web page, a PDF or a workbook. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.report;
