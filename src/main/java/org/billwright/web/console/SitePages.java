package org.billwright.web.console;

import io.javalin.http.Context;
import org.billwright.web.api.Api;
import org.billwright.web.auth.Permission;
import org.billwright.web.console.ui.Asset;
import org.billwright.web.console.ui.PageRequest;
import org.billwright.web.console.ui.Pages;

/** What belongs to no feature: the stylesheets and scripts, the page of the API, and the page of an error. */
public record SitePages() implements Pages {
    record Failure(int status, String detail) {
        String title() {
            return switch (status) {
                case 401, 403 -> "This is not open to you";
                case 404 -> "There is nothing here";
                case 409 -> "Something has changed meanwhile";
                case 413 -> "That is too large";
                case 429, 503 -> "The server cannot do that just now";
                default -> status < 500 ? "That could not be done" : "Something went wrong";
            };
        }
    }

    private static final String POLICY = "Content-Security-Policy";

    @Override
    public void addTo(Router routes) {
        for (Asset asset : Asset.values()) {
            routes.get(asset.path(), request -> send(request, asset), Permission.ANYONE);
        }
        routes.get("/api-docs", SitePages::showApi, Permission.READ);
    }

    /** On a page of its own, or in the form that was sent. The status is already set. */
    public static void showError(Context ctx, int status, String detail) {
        PageRequest request = new PageRequest(ctx);
        request.show(request.inPlace() ? "failure" : "error", new Failure(status, detail));
    }

    /** An asset's address changes with its content, so a browser may keep it. */
    private static void send(PageRequest request, Asset asset) {
        request.ctx()
                .header("Cache-Control", "public, max-age=31536000, immutable")
                .contentType(asset.mediaType())
                .result(asset.bytes());
    }

    /** Swagger UI's stylesheet has its few icons inline. */
    private static void showApi(PageRequest request) {
        request.show("api", Api.DOCUMENT);
        request.ctx()
                .header(
                        POLICY,
                        request.ctx().res().getHeader(POLICY).replace("img-src 'self'", "img-src 'self' data:"));
    }
}
