/** Reads the files of a certification, puts them in order and links their transactions to each other and to accounts. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.exchange;
