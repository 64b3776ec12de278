/** What a draft would have changed, had it been in force when the recorded files arrived. */
@org.jspecify.annotations.NullMarked
package org.billwright.publishing.impact;
