package org.billwright.web.console;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import org.billwright.web.ProblemPage;
import org.billwright.web.Routes;
import org.billwright.web.console.ui.PageRequest;

/** Tells a person of a failure: on a page of its own, or in the form that was sent. */
record ErrorPages() implements Routes, ProblemPage {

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

    @Override
    public void addTo(RoutesConfig routes) {}

    @Override
    public void show(Context ctx, int status, String detail) {
        PageRequest request = PageRequest.of(ctx);
        request.show(request.inPlace() ? "failure" : "error", new Failure(status, detail));
    }
}
