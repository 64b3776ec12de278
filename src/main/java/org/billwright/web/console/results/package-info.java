/** The result of a file, and each of its transactions as a document beside its segments. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.results;
