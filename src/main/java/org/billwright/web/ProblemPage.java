package org.billwright.web;

import io.javalin.http.Context;

/** Shows a failure to a person. Routes that implement this get the failures of every request for a page. */
public interface ProblemPage {
    /** The status is already set. */
    void show(Context ctx, int status, String detail);
}
