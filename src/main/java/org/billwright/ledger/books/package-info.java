/** The stored part of the books: how each entry stands, and which entries a change bears on. */
@org.jspecify.annotations.NullMarked
package org.billwright.ledger.books;
