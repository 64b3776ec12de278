/** Finds the money that nobody is watching. The rules decide what is an exception. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts.exceptions;
