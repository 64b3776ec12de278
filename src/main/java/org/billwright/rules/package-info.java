/** Compiles the DRL, pools Drools sessions, and turns facts into findings. */
@NullMarked
package org.billwright.rules;

import org.jspecify.annotations.NullMarked;
