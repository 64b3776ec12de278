/** Compiles the DRL, pools Drools sessions, and turns facts into findings. */
@org.jspecify.annotations.NullMarked
package org.billwright.rules;
