/** Drafts of the decision tables, what they would change, and the versions that have been in force. */
@org.jspecify.annotations.NullMarked
package org.billwright.publishing;
