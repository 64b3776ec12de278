/** The bounds on what one file, table or request may take, and how an operator moves them. */
@org.jspecify.annotations.NullMarked
package org.billwright.limits;
