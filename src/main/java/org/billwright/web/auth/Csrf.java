package org.billwright.web.auth;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.app.Secrets;
import org.jspecify.annotations.Nullable;

/** Holds a browser's request to the token that only a page of this site could have given it. */
public final class Csrf {
    /** The name of the form field. In a multipart form it comes first. */
    public static final String FIELD = "csrf";

    private static final String HEADER = "X-CSRF-Token";
    private static final String BODY = Csrf.class.getName() + ".body";
    private static final int FIRST_PART_BYTES = 512;
    private static final Pattern FIRST_PART =
            Pattern.compile("; name=\"" + FIELD + "\"\r\n(?:[^\r\n]+\r\n)*\r\n(\\p{XDigit}+)\r\n");

    private Csrf() {}

    /** The request's body from its first byte, although the check may have looked at its start. */
    public static InputStream body(Context ctx) throws IOException {
        InputStream rewound = ctx.attribute(BODY);
        return rewound == null ? ctx.req().getInputStream() : rewound;
    }

    static void check(Context ctx, Caller caller) throws IOException {
        if (!Secrets.same(caller.csrfToken(), given(ctx))) {
            throw new ForbiddenResponse(
                    "The form is out of date, or did not come from this site. Reload the page and send it again.");
        }
    }

    /** An upload is not read to its end before it is known to be wanted. */
    private static @Nullable String given(Context ctx) throws IOException {
        if (ctx.header(HEADER) != null) {
            return ctx.header(HEADER);
        }
        if (!ctx.isMultipartFormData()) {
            return ctx.isFormUrlencoded() ? ctx.formParam(FIELD) : null;
        }
        InputStream body = ctx.req().getInputStream();
        byte[] start = body.readNBytes(FIRST_PART_BYTES);
        ctx.attribute(BODY, new SequenceInputStream(new ByteArrayInputStream(start), body));
        Matcher part = FIRST_PART.matcher(new String(start, ISO_8859_1));
        return part.find() ? part.group(1) : null;
    }
}
