/** What the applicability rules see, and what they conclude. */
@NullMarked
package org.billwright.certification.scenarios.facts;

import org.jspecify.annotations.NullMarked;
