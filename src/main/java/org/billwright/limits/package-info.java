/** The bounds on what one file, table or request may take, and how an operator moves them. */
@NullMarked
package org.billwright.limits;

import org.jspecify.annotations.NullMarked;
