/** Finds the money that nobody is watching. The rules decide what is an exception. */
@NullMarked
package org.billwright.accounts.exceptions;

import org.jspecify.annotations.NullMarked;
