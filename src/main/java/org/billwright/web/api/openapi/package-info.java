/** How a route is declared, and the OpenAPI document that comes from the declarations. */
@org.jspecify.annotations.NullMarked
package org.billwright.web.api.openapi;
