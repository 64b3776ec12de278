/** The routes of the REST API. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.api;
