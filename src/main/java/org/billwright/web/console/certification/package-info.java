/** The console's pages for scenarios and certifications. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console.certification;
