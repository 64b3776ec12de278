/** The facts of the rules that look back over an account: for its statement, its exceptions and its corrections. */
@NullMarked
package org.billwright.rules.review;

import org.jspecify.annotations.NullMarked;
