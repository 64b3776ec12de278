package org.billwright.web.auth;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;

/** Where a server listens and what it is called. It keeps out the pages of other sites that a user's browser visits. */
public final class Site {
    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";

    /** Names are matched, never resolved: whoever owns any other name can point it at this machine. */
    private static final Pattern LOOPBACK = Pattern.compile("(?i)localhost|127(\\." + OCTET + "){3}|\\[::1]|::1");

    private static final Pattern NUMERIC = Pattern.compile(OCTET + "(\\." + OCTET + "){3}|\\[[\\p{XDigit}:.]+]");
    private static final Pattern PUBLIC_URL =
            Pattern.compile("(https?)://([a-z0-9._-]+|\\[[\\p{XDigit}:.]+])(:\\d{1,5})?/?");
    private static final List<String> PROXY_HEADERS = List.of("Forwarded", "X-Forwarded-For", "X-Real-IP");
    private static final String OVER_TLS = Site.class.getName() + ".overTls";

    private final String host;
    private final int port;
    private final List<String> publicOrigins;

    /** The public URLs are those by which people reach the server, as through a proxy. Port 0 takes any that is free. */
    public Site(String host, int port, List<String> publicUrls) {
        this.host = host;
        this.port = port;
        this.publicOrigins = publicUrls.stream().map(Site::origin).toList();
    }

    public String host() {
        return host;
    }

    public int port() {
        return port;
    }

    /** Whether other machines are meant to reach it. */
    public boolean exposed() {
        return !LOOPBACK.matcher(host).matches() || !publicOrigins.isEmpty();
    }

    /** Why a server cannot start so without a token. */
    public BillwrightException needsToken() {
        return BillwrightException.invalid(
                "The server will not start " + (publicOrigins.isEmpty() ? "on " + host : "with --public-url")
                        + " without credentials: anyone who could reach it could read customers' data and record files."
                        + " First make a token in the same ledger: billwright tokens create NAME --role read,submit");
    }

    static boolean overTls(Context ctx) {
        return Boolean.TRUE.equals(ctx.attribute(OVER_TLS));
    }

    void check(Context ctx, boolean tokensRequired) {
        String addressed = Objects.toString(ctx.header("Host"), "").toLowerCase(Locale.ROOT);
        if (!answersTo(withoutPort(addressed))) {
            throw new ForbiddenResponse(
                    "This server does not answer to that host name. Use the address that it printed at its start, or give it the name with --public-url.");
        }
        if (!tokensRequired && PROXY_HEADERS.stream().anyMatch(name -> ctx.header(name) != null)) {
            throw new ForbiddenResponse(
                    "This request came through a proxy, and the server has no tokens by which to know who sent it. Make one with billwright tokens create.");
        }
        String origin = ctx.header("Origin");
        if ((origin != null && !isOwn(origin.toLowerCase(Locale.ROOT), addressed)) || embeddedElsewhere(ctx)) {
            throw new ForbiddenResponse("A page of another site may not use this server.");
        }
        ctx.attribute(
                OVER_TLS,
                isTls(Objects.toString(origin, "")) || publicOrigins.stream().anyMatch(Site::isTls));
    }

    /** Another site can borrow a name but not a number, and probes ask by number. With no name given, tokens are the guard. */
    private boolean answersTo(String name) {
        return LOOPBACK.matcher(name).matches()
                || (exposed()
                        && (publicOrigins.isEmpty() || NUMERIC.matcher(name).matches()))
                || publicOrigins.stream().anyMatch(origin -> withoutPort(origin).endsWith("://" + name));
    }

    private boolean isOwn(String origin, String addressed) {
        if (publicOrigins.isEmpty()) {
            return origin.equals("http://" + addressed) || (exposed() && origin.equals("https://" + addressed));
        }
        return publicOrigins.contains(origin)
                || (origin.equals("http://" + addressed)
                        && LOOPBACK.matcher(withoutPort(addressed)).matches());
    }

    /** A browser sends no Origin for an image or a script. A person who follows a link is let in. */
    private static boolean embeddedElsewhere(Context ctx) {
        String site = ctx.header("Sec-Fetch-Site");
        boolean followsLink = "document".equals(ctx.header("Sec-Fetch-Dest"))
                && ctx.req().getMethod().equals("GET");
        return ("cross-site".equals(site) || "same-site".equals(site)) && !followsLink;
    }

    /** As a browser writes it: in lower case, and without the scheme's own port. */
    private static String origin(String url) {
        Matcher parts = PUBLIC_URL.matcher(url.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw BillwrightException.invalid(
                    "--public-url must be a scheme and a host with no path, such as https://billwright.example.com, not \""
                            + url + "\".");
        }
        String usualPort = parts.group(1).equals("https") ? ":443" : ":80";
        String port = Objects.toString(parts.group(3), usualPort);
        return parts.group(1) + "://" + parts.group(2) + (port.equals(usualPort) ? "" : port);
    }

    private static boolean isTls(String origin) {
        return origin.startsWith("https://");
    }

    private static String withoutPort(String address) {
        return address.replaceFirst(":\\d{1,5}$", "");
    }
}
