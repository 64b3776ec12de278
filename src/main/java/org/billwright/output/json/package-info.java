/** Results as JSON, the same from the API and from {@code --format json}. */
@org.jspecify.annotations.NullMarked
package org.billwright.output.json;
