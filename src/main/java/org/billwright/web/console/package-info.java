/** The pages that people work in. They call the same services as the API, and decide nothing. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.console;
