/** How a route is declared, and the OpenAPI document that comes from the declarations. */
@NullMarked
package org.billwright.web.api.openapi;

import org.jspecify.annotations.NullMarked;
