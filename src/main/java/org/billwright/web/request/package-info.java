/** Reads what a request brings: query parameters, JSON and uploaded files. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.request;
