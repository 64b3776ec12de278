/** Who is asking, and whether they may: tokens, sessions, and the checks that come before every route. */
@NullMarked
package org.billwright.web.access;

import org.jspecify.annotations.NullMarked;
