package org.billwright.web;

import io.javalin.config.RoutesConfig;

/** The routes of one feature. A handler throws a BillwrightException for what it cannot do, and never writes an error itself. */
public interface Routes {
    String API = "/api/v1";

    void addTo(RoutesConfig routes);
}
