/** Reports as web pages that stand alone. */
@NullMarked
package org.billwright.output.html;

import org.jspecify.annotations.NullMarked;
