/** What every page of the console is made of. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.ui;
