/** Temporary files. */
@org.jspecify.annotations.NullMarked
package org.billwright.io;
