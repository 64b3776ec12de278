/** Temporary files. */
@NullMarked
package org.billwright.io;

import org.jspecify.annotations.NullMarked;
