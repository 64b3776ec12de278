/** What every page of the console is made of. */
@NullMarked
package org.billwright.web.console.ui;

import org.jspecify.annotations.NullMarked;
