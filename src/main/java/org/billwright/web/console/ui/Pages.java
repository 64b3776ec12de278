package org.billwright.web.console.ui;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import org.billwright.web.auth.Permission;

/** The pages of one feature. A handler throws a BillwrightException for what it cannot do, and writes no error itself. */
public interface Pages {
    /** Answers one request. */
    interface Handler {
        void answer(PageRequest request) throws IOException;
    }

    /** Where a feature adds its pages. */
    record Router(RoutesConfig routes) {
        public void get(String path, Handler handler, Permission permission) {
            routes.get(path, ctx -> handler.answer(new PageRequest(ctx)), permission);
        }

        public void post(String path, Handler handler, Permission permission) {
            routes.post(path, ctx -> handler.answer(new PageRequest(ctx)), permission);
        }
    }

    void addTo(Router routes);
}
