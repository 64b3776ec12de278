/** Every form of a result: JSON, CSV, text, workbooks, web pages and PDF. Feature packages know none of them. */
@org.jspecify.annotations.NullMarked
package org.billwright.output;
