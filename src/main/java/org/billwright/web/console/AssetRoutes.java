package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.web.Routes;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.Asset;

/** Serves the stylesheets, the scripts and the icon. */
record AssetRoutes() implements Routes {

    @Override
    public void addTo(RoutesConfig routes) {
        for (Asset asset : Asset.values()) {
            routes.get(asset.path(), ctx -> send(ctx, asset), Permission.ANYONE);
        }
    }

    /** An asset's address changes with its content, so a browser may keep it. */
    private static void send(Context ctx, Asset asset) {
        ctx.header("Cache-Control", "public, max-age=31536000, immutable")
                .contentType(asset.mediaType())
                .result(asset.bytes());
    }
}
