/** Who we are, the utilities that we trade with, and the steps that lead a new ledger through both. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.setup;
