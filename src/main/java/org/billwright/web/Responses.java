package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Consumer;
import org.billwright.output.FileNames;
import org.billwright.output.json.Json;

/** Bodies that are written as they are made, and so may be of any length. Set the status and headers first. */
public final class Responses {
    public static final String CSV = "text/csv; charset=utf-8";
    public static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private Responses() {}

    public static void json(Context ctx, Object value) throws IOException {
        ctx.contentType("application/json");
        Writer out = new BufferedWriter(new OutputStreamWriter(ctx.res().getOutputStream(), UTF_8));
        Json.print(value, out);
        out.flush();
    }

    public static void csv(Context ctx, String name, Consumer<Writer> rows) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(download(ctx, name, CSV), UTF_8));
        rows.accept(out);
        out.flush();
    }

    /** The stream for a file that a browser saves, under a safe form of the name. */
    public static OutputStream download(Context ctx, String name, String mediaType) throws IOException {
        ctx.contentType(mediaType)
                .header("Content-Disposition", "attachment; filename=\"" + FileNames.safe(name) + "\"");
        return ctx.res().getOutputStream();
    }
}
