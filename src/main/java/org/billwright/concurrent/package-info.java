/** Work on other threads. */
@org.jspecify.annotations.NullMarked
package org.billwright.concurrent;
