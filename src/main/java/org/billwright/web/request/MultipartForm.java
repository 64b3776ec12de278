package org.billwright.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.BillwrightException;
import org.billwright.web.auth.Csrf;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/** Writes the files of a multipart form as its bytes arrive, and keeps its few short fields. */
final class MultipartForm implements AutoCloseable {
    interface Destination {
        FileChannel open(@Nullable String fileName) throws IOException;
    }

    private static final String FIELD = "file";
    private static final int MAX_PARTS = 5000;
    private static final int MAX_HEADERS_LENGTH = 8 * 1024;
    private static final int MAX_FIELD_BYTES = 64 * 1024;

    private final MultiPart.Parser parser;
    private final Destination destination;
    private final List<String> fieldNames;
    private final Map<String, List<String>> fields = new HashMap<>();
    private final ByteBuffer fieldBytes = ByteBuffer.allocate(MAX_FIELD_BYTES);
    private int fieldStart;
    private @Nullable FileChannel current;
    private @Nullable IOException unwritten;
    private @Nullable BillwrightException error;
    private boolean anyFile;
    private boolean complete;

    MultipartForm(String boundary, List<String> fieldNames, Destination destination) {
        this.fieldNames = fieldNames;
        this.destination = destination;
        this.parser = new MultiPart.Parser(boundary, new Parts());
        parser.setMaxParts(MAX_PARTS);
        parser.setPartHeadersMaxLength(MAX_HEADERS_LENGTH);
    }

    void accept(ByteBuffer bytes) throws IOException {
        parse(Content.Chunk.from(bytes, false));
    }

    /** Returns the values of each field. */
    Map<String, List<String>> finish() throws IOException {
        if (!complete) {
            parse(Content.Chunk.EOF);
        }
        if (!anyFile) {
            throw BillwrightException.invalid(
                    "The form has no part named " + FIELD + ". With curl, use -F file=@NAME.");
        }
        return fields;
    }

    @Override
    public void close() throws IOException {
        if (current != null) {
            current.close();
            current = null;
        }
    }

    /** The parser swallows what its listener throws, so failures are kept and thrown here. */
    private void parse(Content.Chunk chunk) throws IOException {
        parser.parse(chunk);
        if (unwritten != null) {
            throw unwritten;
        }
        if (error != null) {
            throw error;
        }
    }

    private final class Parts extends MultiPart.AbstractPartsListener {
        @Override
        public void onPartHeaders() {
            try {
                if (FIELD.equals(getName())) {
                    anyFile = true;
                    current = destination.open(getFileName());
                } else if (!fieldNames.contains(getName()) && !Csrf.FIELD.equals(getName())) {
                    error = BillwrightException.invalid(
                            "The form has a part named \"" + getName() + "\". Name a file's part " + FIELD
                                    + ", and give options in the query, as in ?dryRun=true.");
                }
            } catch (IOException e) {
                unwritten = e;
            } catch (BillwrightException e) {
                error = e;
            }
        }

        @Override
        public void onPartContent(Content.Chunk chunk) {
            try {
                if (current != null) {
                    Uploads.write(chunk.getByteBuffer().slice(), current);
                } else if (chunk.remaining() <= fieldBytes.remaining()) {
                    fieldBytes.put(chunk.getByteBuffer().slice());
                } else if (error == null) {
                    error = BillwrightException.tooLarge(
                            "The form's fields hold more than 64 KB of text. Shorten them.");
                }
            } catch (IOException e) {
                unwritten = e;
            }
        }

        @Override
        public void onPart(String name, String fileName, HttpFields headers) {
            String value =
                    new String(fieldBytes.array(), fieldStart, fieldBytes.position() - fieldStart, UTF_8).strip();
            fieldStart = fieldBytes.position();
            if (!value.isEmpty()) {
                fields.computeIfAbsent(name, first -> new ArrayList<>()).add(value);
            }
            try {
                close();
            } catch (IOException e) {
                unwritten = e;
            }
        }

        @Override
        public void onComplete() {
            complete = true;
        }

        @Override
        public void onFailure(Throwable failure) {
            error = BillwrightException.invalid(
                    "The multipart form cannot be read: " + failure.getMessage() + ".", failure);
        }
    }
}
