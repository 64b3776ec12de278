/** Results as JSON, the same from the API and from {@code --format json}. */
@NullMarked
package org.billwright.output.json;

import org.jspecify.annotations.NullMarked;
