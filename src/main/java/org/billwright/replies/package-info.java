/** Writes the 997s, 824s and 814 responses that answer a file or a correction. */
@org.jspecify.annotations.NullMarked
package org.billwright.replies;
