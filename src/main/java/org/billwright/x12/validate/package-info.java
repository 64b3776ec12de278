/** What X12 allows in envelopes, sets, segments and elements, and the validation against it. */
@NullMarked
package org.billwright.x12.validate;

import org.jspecify.annotations.NullMarked;
