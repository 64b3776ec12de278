package org.billwright.web;

import io.javalin.config.RoutesConfig;

/** The API, or the console. */
public interface Routes {
    String API = "/api/v1";

    void addTo(RoutesConfig routes);
}
