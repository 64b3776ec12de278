/** Who we are, the utilities that we trade with, and the steps that lead a new ledger through both. */
@NullMarked
package org.billwright.web.console.setup;

import org.jspecify.annotations.NullMarked;
