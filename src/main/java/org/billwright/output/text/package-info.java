/** Results as text for a terminal. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.text;
