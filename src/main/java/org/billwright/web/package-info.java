/** The HTTP server and its REST API. */
@NullMarked
package org.billwright.web;

import org.jspecify.annotations.NullMarked;
