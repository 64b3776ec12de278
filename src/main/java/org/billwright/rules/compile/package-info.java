/** Compiles DRL, caches the classes, and loads them as Drools rule bases. */
@NullMarked
package org.billwright.rules.compile;

import org.jspecify.annotations.NullMarked;
