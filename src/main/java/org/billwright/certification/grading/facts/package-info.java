/** What the frame rules see, and what they conclude. */
@org.jspecify.annotations.NullMarked
package org.billwright.certification.grading.facts;
