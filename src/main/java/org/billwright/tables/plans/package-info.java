/** The rows that hold the certification plans: scenarios, their frames, and when each applies. */
@NullMarked
package org.billwright.tables.plans;

import org.jspecify.annotations.NullMarked;
