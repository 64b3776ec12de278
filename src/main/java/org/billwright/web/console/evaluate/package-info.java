/** Takes files, and shows what came of several at once. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.evaluate;
