package org.billwright.evaluation.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.TaggedInputStream;
import org.billwright.facts.BillwrightException;
import org.billwright.io.TempFile;
import org.billwright.limits.Limit;

/** Temporary files that share one allowance of bytes and of files. Closing deletes them. */
public final class TempFiles implements AutoCloseable {
    private static final int MEGABYTE = 1 << 20;

    private final List<TempFile> copies = new ArrayList<>();
    private final long maxBytes;
    private final Limit bytesLimit;
    private final Limit filesLimit;
    private long bytes;

    private TempFiles(long maxBytes, Limit bytesLimit, Limit filesLimit) {
        this.maxBytes = maxBytes;
        this.bytesLimit = bytesLimit;
        this.filesLimit = filesLimit;
    }

    public static TempFiles forEvaluation(long uploadLimit) {
        return new TempFiles(uploadLimit, Limit.UPLOAD, Limit.ZIP_FILES);
    }

    public static TempFiles forCertification() {
        return new TempFiles(
                Limit.CERTIFICATION_MB.get() * MEGABYTE, Limit.CERTIFICATION_MB, Limit.CERTIFICATION_ITEMS);
    }

    /**
     * Counts the bytes as they come, since the size that a zip declares may be false.
     *
     * @throws IOException only if the content cannot be read
     * @throws BillwrightException if the allowance is passed, or the copy cannot be written
     */
    public Path copy(String name, InputStream content) throws IOException {
        if (copies.size() >= maxFiles()) {
            throw tooManyFiles(name);
        }
        TempFile copy = TempFile.create();
        copies.add(copy);
        TaggedInputStream source = new TaggedInputStream(content);
        try (OutputStream out = Files.newOutputStream(copy.path())) {
            byte[] buffer = IOUtils.byteArray();
            for (int count = source.read(buffer); count >= 0; count = source.read(buffer)) {
                bytes += count;
                if (bytes > maxBytes) {
                    throw tooLarge(name, size(), bytesLimit);
                }
                out.write(buffer, 0, count);
            }
        } catch (IOException e) {
            source.throwIfCauseOf(e);
            throw BillwrightException.unavailable(
                    "No temporary copy of " + name + " can be written: " + e.getMessage() + ".", e);
        }
        return copy.path();
    }

    @Override
    public void close() {
        copies.forEach(TempFile::close);
    }

    int maxFiles() {
        return filesLimit.count();
    }

    BillwrightException tooManyFiles(String name) {
        return tooLarge(name, filesLimit.shown() + " files", filesLimit);
    }

    private String size() {
        return maxBytes % MEGABYTE == 0
                ? String.format(Locale.ROOT, "%,d MB", maxBytes / MEGABYTE)
                : String.format(Locale.ROOT, "%,d bytes", maxBytes);
    }

    private static BillwrightException tooLarge(String name, String most, Limit limit) {
        return BillwrightException.tooLarge("With " + name + " there are more than " + most
                + " once unzipped, so none was taken. Hand in fewer at a time, or raise " + limit.flag() + ".");
    }
}
