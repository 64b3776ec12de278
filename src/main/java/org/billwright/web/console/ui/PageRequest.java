package org.billwright.web.console.ui;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.http.Context;
import io.javalin.http.Cookie;
import io.javalin.http.HttpStatus;
import io.javalin.http.SameSite;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.billwright.facts.BillwrightException;
import org.billwright.web.auth.Caller;
import org.billwright.web.request.Parameter;
import org.billwright.web.request.Query;
import org.jspecify.annotations.Nullable;

/** One request to the console, and the ways to answer it.  */
public record PageRequest(Context ctx) {

    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "org.billwright.web.console");

    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
            + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private static final String NOTICE = "billwright-notice";
    private static final int NOTICE_SECONDS = 60;
    private static final int MAX_NOTICE_LENGTH = 500;

    /** Answers with a template of src/main/jte, such as {@code history/search}. Its parameters are {@code request} and {@code page}. */
    public void show(String template, Object page) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template + ".jte", Map.of("request", this, "page", page), html);
        ctx.header("Content-Security-Policy", POLICY)
                .contentType("text/html; charset=utf-8")
                .result(html.toString().getBytes(UTF_8));
    }

    /** Sends the browser on to another page. */
    public void redirect(ConsoleUrl url) {
        if (inPlace()) {
            ctx.header("HX-Redirect", url.url());
        } else {
            ctx.redirect(url.url(), HttpStatus.SEE_OTHER);
        }
    }

    /** Sends the browser on to a page that says once what has been done, unless that text is empty. */
    public void redirect(ConsoleUrl url, String done) {
        String text = done.substring(0, Math.min(done.length(), MAX_NOTICE_LENGTH));
        if (!text.isEmpty()) {
            setNotice(Base64.getUrlEncoder().withoutPadding().encodeToString(text.getBytes(UTF_8)), NOTICE_SECONDS);
        }
        redirect(url);
    }

    /** Whether the answer goes into the page that is open, rather than replacing it. */
    public boolean inPlace() {
        return ctx.header("HX-Request") != null && ctx.header("HX-History-Restore-Request") == null;
    }

    /** Whoever is at the browser: their name for the record, and what they may do. */
    public Caller caller() {
        return Caller.of(ctx);
    }

    /** This page's own address. */
    public ConsoleUrl here() {
        return ConsoleUrl.of(ctx.path(), ctx.queryParamMap());
    }

    public String pathParam(String name) {
        return ctx.pathParam(name);
    }

    /** The names are those of every parameter that the page takes. */
    public Query query(String... names) {
        return query(List.of(), names);
    }

    public Query query(List<Parameter> parameters, String... furtherNames) {
        return Query.of(ctx, parameters, furtherNames);
    }

    /** A field of the form that was sent; null if it was left empty. */
    public @Nullable String field(String name) {
        String value = ctx.formParam(name);
        return value == null || value.isBlank() ? null : value.strip();
    }

    /** A field that must be filled in. The label is how the form names it. */
    public String required(String name, String label) {
        String value = field(name);
        if (value == null) {
            throw BillwrightException.invalid("Fill in \"" + label + "\".");
        }
        return value;
    }

    @Nullable
    String takeNotice() {
        String notice = ctx.cookie(NOTICE);
        if (notice == null) {
            return null;
        }
        setNotice("", 0);
        try {
            return new String(Base64.getUrlDecoder().decode(notice), UTF_8);
        } catch (IllegalArgumentException notOurs) {
            return null;
        }
    }

    private void setNotice(String value, int seconds) {
        ctx.cookie(new Cookie(NOTICE, value, "/", seconds, false, true, null, SameSite.STRICT));
    }
}
