/** People's decisions on recorded files: each is a new entry, and nothing is erased. */
@org.jspecify.annotations.NullMarked
package org.billwright.accounts.corrections;
