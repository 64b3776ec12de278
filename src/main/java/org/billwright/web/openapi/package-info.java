/** Describes routes as an OpenAPI document, with schemas taken from the records that they answer with. */
@NullMarked
package org.billwright.web.openapi;

import org.jspecify.annotations.NullMarked;
