/** The routes of the REST API. */
@NullMarked
package org.billwright.web.api;

import org.jspecify.annotations.NullMarked;
