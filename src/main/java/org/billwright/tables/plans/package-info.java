/** The rows that hold the certification plans: scenarios, their frames, and when each applies. */
@org.jspecify.annotations.NullMarked
package org.billwright.tables.plans;
