/** Drafts of the decision tables, what they would change, and the versions that have been in force. */
@NullMarked
package org.billwright.publishing;

import org.jspecify.annotations.NullMarked;
