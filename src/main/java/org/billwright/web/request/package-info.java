/** Reads what a request brings: query parameters, JSON and uploaded files. */
@NullMarked
package org.billwright.web.request;

import org.jspecify.annotations.NullMarked;
