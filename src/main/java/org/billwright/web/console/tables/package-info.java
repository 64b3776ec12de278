/** The pages on which the decision tables are read, edited, previewed and published. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.tables;
