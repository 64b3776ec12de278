/** Reads the files of a certification, puts them in order and links their transactions to each other and to accounts. */
@NullMarked
package org.billwright.certification.exchange;

import org.jspecify.annotations.NullMarked;
