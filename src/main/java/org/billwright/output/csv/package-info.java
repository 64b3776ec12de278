/** Results as CSV. Each file declares its columns once. */
@NullMarked
package org.billwright.output.csv;

import org.jspecify.annotations.NullMarked;
