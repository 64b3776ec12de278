/** What a table is defined with: columns, value types, and checks across rows. */
@NullMarked
package org.billwright.tables.schema;

import org.jspecify.annotations.NullMarked;
