/** Results as text for a terminal. */
@NullMarked
package org.billwright.output.text;

import org.jspecify.annotations.NullMarked;
