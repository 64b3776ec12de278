/** The facts of the rules that look back over an account: for its statement, its exceptions and its corrections. */
@org.jspecify.annotations.NullMarked
package org.billwright.rules.review;
