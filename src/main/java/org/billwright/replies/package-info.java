/** Writes the 997s, 824s and 814 responses that answer a file or a correction. */
@NullMarked
package org.billwright.replies;

import org.jspecify.annotations.NullMarked;
