/** What X12 allows in envelopes, sets, segments and elements, and the validation against it. */
@org.jspecify.annotations.NullMarked
package org.billwright.x12.validate;
