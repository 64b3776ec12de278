/** Tokens, sessions, permissions and protection against other sites. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.auth;
