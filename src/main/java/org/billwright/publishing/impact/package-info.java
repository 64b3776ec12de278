/** What a draft would have changed, had it been in force when the recorded files arrived. */
@NullMarked
package org.billwright.publishing.impact;

import org.jspecify.annotations.NullMarked;
