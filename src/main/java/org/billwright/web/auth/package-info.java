/** Tokens, sessions, permissions and protection against other sites. */
@NullMarked
package org.billwright.web.auth;

import org.jspecify.annotations.NullMarked;
