/** What the applicability rules see, and what they conclude. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.scenarios.facts;
