/** Reports as web pages that stand alone. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.html;
