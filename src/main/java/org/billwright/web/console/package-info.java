/** The pages that people work in. They call the same services as the API, and decide nothing. */
@NullMarked
package org.billwright.web.console;

import org.jspecify.annotations.NullMarked;
