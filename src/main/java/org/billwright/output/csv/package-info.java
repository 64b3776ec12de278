/** Results as CSV. Each file declares its columns once. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.csv;
