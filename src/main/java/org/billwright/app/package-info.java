/** Builds each service once, and holds the use cases that commands, routes and pages share. */
@org.jspecify.annotations.NullMarked
package org.billwright.app;
