/** The console's pages for scenarios and certifications. */
@NullMarked
package org.billwright.web.console.certification;

import org.jspecify.annotations.NullMarked;
