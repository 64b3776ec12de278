package org.billwright.web.request;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.io.function.IOConsumer;
import org.billwright.facts.BillwrightException;
import org.billwright.io.TempFile;
import org.billwright.limits.Limit;
import org.billwright.output.FileNames;
import org.billwright.web.auth.Csrf;
import org.eclipse.jetty.http.MultiPart;
import org.jspecify.annotations.Nullable;

/** The files that a request brings, spooled to disk up to a limit. They are gone when this is closed. */
public final class Uploads implements AutoCloseable {
    /** The name is the client's, without any folder; "upload" if it gave none */
    public record Upload(String name, Path file) {
        /** Under the name that the query gives it, if it gives one. */
        public Upload named(Query query) {
            String given = query.text("name");
            return given == null ? this : new Upload(FileNames.given(given), file);
        }
    }

    private static final int BUFFER = 64 * 1024;

    private final List<TempFile> spools = new ArrayList<>();
    private final List<Upload> uploads = new ArrayList<>();

    private Map<String, List<String>> fields = Map.of();

    private Uploads() {}

    /**
     * Takes the parts named {@code file} of a multipart form, or else the body itself, whatever its content type.
     *
     * @param fields the names of the short texts that the form may have besides
     */
    public static Uploads receive(Context ctx, long limit, String... fields) throws IOException {
        if (ctx.req().getContentLengthLong() > limit) {
            throw tooLarge(limit);
        }
        Uploads uploads = new Uploads();
        try {
            uploads.spool(ctx, limit, List.of(fields));
            return uploads;
        } catch (IOException e) {
            uploads.close();
            throw BillwrightException.unavailable("The server could not store the upload: " + e.getMessage() + ".", e);
        } catch (RuntimeException | Error e) {
            uploads.close();
            throw e;
        }
    }

    /** In the order sent; never empty. */
    public List<Upload> all() {
        return List.copyOf(uploads);
    }

    public Upload only() {
        if (uploads.size() > 1) {
            throw BillwrightException.invalid(
                    "The form has " + uploads.size() + " files. Send each in a request of its own.");
        }
        return uploads.get(0);
    }

    /** Every value that is not blank, of a field that may be repeated. */
    public List<String> fields(String name) {
        return fields.getOrDefault(name, List.of());
    }

    @Override
    public void close() {
        spools.forEach(TempFile::close);
    }

    private void spool(Context ctx, long limit, List<String> fieldNames) throws IOException {
        String type = Objects.toString(ctx.contentType(), "");
        String boundary = type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")
                ? MultiPart.extractBoundary(type)
                : null;
        if (boundary == null) {
            try (FileChannel file = next(null)) {
                read(ctx, limit, bytes -> write(bytes, file));
            }
        } else {
            try (MultipartForm form = new MultipartForm(boundary, fieldNames, this::next)) {
                read(ctx, limit, form::accept);
                fields = form.finish();
            }
        }
    }

    private FileChannel next(@Nullable String name) throws IOException {
        TempFile spool = TempFile.create();
        spools.add(spool);
        uploads.add(new Upload(FileNames.given(name), spool.path()));
        return FileChannel.open(spool.path(), StandardOpenOption.WRITE);
    }

    static void write(ByteBuffer bytes, FileChannel file) throws IOException {
        while (bytes.hasRemaining()) {
            file.write(bytes);
        }
    }

    /** Javalin's own limit covers neither the raw stream nor multipart. */
    private static void read(Context ctx, long limit, IOConsumer<ByteBuffer> destination) throws IOException {
        InputStream body = Csrf.body(ctx);
        byte[] buffer = new byte[BUFFER];
        long total = 0;
        for (int count = fill(buffer, body); count >= 0; count = fill(buffer, body)) {
            total += count;
            if (total > limit) {
                throw tooLarge(limit);
            }
            destination.accept(ByteBuffer.wrap(buffer, 0, count));
        }
    }

    private static int fill(byte[] buffer, InputStream body) {
        try {
            return body.read(buffer);
        } catch (IOException e) {
            throw BillwrightException.invalid("The upload broke off before its end. Send it again.", e);
        }
    }

    private static BillwrightException tooLarge(long limit) {
        return BillwrightException.tooLarge(String.format(
                Locale.ROOT,
                "The upload is larger than the limit of %,d bytes. Split it, or start the server with a higher %s.",
                limit,
                Limit.UPLOAD.flag()));
    }
}
