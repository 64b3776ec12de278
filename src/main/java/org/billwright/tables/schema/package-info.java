/** What a table is defined with: columns, value types, and checks across rows. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.schema;
