/** Every form of a result: JSON, CSV, text, workbooks, web pages and PDF. Feature packages know none of them. */
@NullMarked
package org.billwright.output;

import org.jspecify.annotations.NullMarked;
