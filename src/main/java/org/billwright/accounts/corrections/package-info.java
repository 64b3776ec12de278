/** People's decisions on recorded files: each is a new entry, and nothing is erased. */
@NullMarked
package org.billwright.accounts.corrections;

import org.jspecify.annotations.NullMarked;
