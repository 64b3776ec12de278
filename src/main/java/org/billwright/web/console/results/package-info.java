/** The result of a file, and each of its transactions as a document beside its segments. */
@NullMarked
package org.billwright.web.console.results;

import org.jspecify.annotations.NullMarked;
