/** Compiles DRL, caches the classes, and loads them as Drools rule bases. */
@org.jspecify.annotations.NullMarked
package org.billwright.rules.compile;
