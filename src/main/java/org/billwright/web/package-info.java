/** The HTTP server and its REST API. */
@org.jspecify.annotations.NullMarked
package org.billwright.web;
