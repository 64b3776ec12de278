/** The pages on which the decision tables are read, edited, previewed and published. */
@NullMarked
package org.billwright.web.console.tables;

import org.jspecify.annotations.NullMarked;
