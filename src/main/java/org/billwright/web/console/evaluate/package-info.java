/** Takes files, and shows what came of several at once. */
@NullMarked
package org.billwright.web.console.evaluate;

import org.jspecify.annotations.NullMarked;
