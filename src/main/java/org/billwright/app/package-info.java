/** Builds each service once, and holds the use cases that commands, routes and pages share. */
@NullMarked
package org.billwright.app;

import org.jspecify.annotations.NullMarked;
