package org.billwright.web;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.regex.Pattern;
import org.billwright.facts.Refusal;

/** Keeps a server that has no sign-in to its own machine, and out of reach of the pages that a browser there visits. */
final class Loopback {
    /** Names are matched, never resolved: whoever owns any other name can point it at this machine. */
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";

    private static final String NAME = "localhost|127(\\." + OCTET + "){3}|\\[::1]";
    private static final Pattern ADDRESS = Pattern.compile("(?i)" + NAME + "|::1");
    private static final Pattern HOST_HEADER = Pattern.compile("(?i)(" + NAME + ")(:\\d{1,5})?");

    private Loopback() {}

    static void require(String host) {
        if (!ADDRESS.matcher(host).matches()) {
            throw Refusal.invalid("The server will not listen on " + host + ": it has no sign-in, so anyone who could"
                    + " reach it could read customers' data and record files. Use 127.0.0.1, ::1 or localhost.");
        }
    }

    static void check(Context ctx) {
        String host = ctx.header("Host");
        if (host == null || !HOST_HEADER.matcher(host).matches()) {
            throw new ForbiddenResponse(
                    "This server answers only when it is addressed as localhost, 127.0.0.1 or [::1].");
        }
        String origin = ctx.header("Origin");
        if ((origin != null && !origin.equalsIgnoreCase("http://" + host)) || embeddedElsewhere(ctx)) {
            throw new ForbiddenResponse("A page of another site may not use this server.");
        }
    }

    /** A browser sends no Origin for an image or a script. A person who follows a link is let in. */
    private static boolean embeddedElsewhere(Context ctx) {
        String site = ctx.header("Sec-Fetch-Site");
        boolean followsLink = "document".equals(ctx.header("Sec-Fetch-Dest"))
                && ctx.req().getMethod().equals("GET");
        return ("cross-site".equals(site) || "same-site".equals(site)) && !followsLink;
    }
}
