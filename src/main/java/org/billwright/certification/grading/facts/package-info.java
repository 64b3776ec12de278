/** What the frame rules see, and what they conclude. */
@NullMarked
package org.billwright.certification.grading.facts;

import org.jspecify.annotations.NullMarked;
