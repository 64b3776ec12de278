package org.billwright.x12.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.MimeIOException;
import org.apache.james.mime4j.stream.BodyDescriptor;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.james.mime4j.util.MimeUtil;
import org.jspecify.annotations.Nullable;

/** The parts of a MIME message that hold X12, decoded, as one stream. */
final class MimeX12Stream extends InputStream {

    /**
     * What a message holds.
     *
     * @param encodings those of its X12 parts that need decoding
     * @param otherParts how many parts hold no X12, such as a covering note or a signature
     */
    record Contents(Set<String> encodings, int otherParts) {}

    private static final int SNIFFED_BYTES = 4096;

    /** The parser reads through one stream for each level of nesting, so the depth must be bounded. */
    private static final int MAX_NESTING = 50;

    private static final Pattern X12 = Pattern.compile("ISA([^A-Za-z0-9 ])\\d\\d\\1|\\bST([^A-Za-z0-9 ])\\d{3}\\2");

    private static final MimeConfig CONFIG = MimeConfig.custom()
            .setMaxContentLen(-1)
            .setMaxLineLen(SNIFFED_BYTES * 16)
            .setMaxHeaderLen(SNIFFED_BYTES * 16)
            .build();

    private final InputStream file;
    private final MimeTokenStream tokens = new MimeTokenStream(CONFIG);
    private final Set<String> encodings = new TreeSet<>();
    private InputStream part = InputStream.nullInputStream();
    private int otherParts;
    private int depth;

    private MimeX12Stream(Path path) throws IOException {
        file = Files.newInputStream(path);
        tokens.parse(file);
    }

    static InputStream x12(Path file) throws IOException {
        return new MimeX12Stream(file);
    }

    /** Null if the file cannot be read as MIME. */
    static @Nullable Contents inspect(Path file) throws IOException {
        try (MimeX12Stream parts = new MimeX12Stream(file)) {
            parts.transferTo(OutputStream.nullOutputStream());
            return new Contents(parts.encodings, parts.otherParts);
        } catch (MimeIOException malformed) {
            return null;
        }
    }

    /** The zeros of UTF-16 are passed over. */
    static boolean holdsX12(String start) {
        return X12.matcher(start.replace("\0", "")).find();
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read = part.read(bytes, offset, length);
        while (read < 0 && nextPart()) {
            read = part.read(bytes, offset, length);
        }
        return read;
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private boolean nextPart() throws IOException {
        part = InputStream.nullInputStream();
        try {
            while (tokens.getState() != EntityState.T_END_OF_STREAM) {
                switch (tokens.next()) {
                    case T_START_MULTIPART, T_START_MESSAGE -> depth++;
                    case T_END_MULTIPART, T_END_MESSAGE -> depth--;
                    case T_BODY -> {
                        if (takeBody()) {
                            return true;
                        }
                    }
                    default -> {}
                }
                if (depth > MAX_NESTING) {
                    throw new MimeException("The parts are nested too deeply");
                }
            }
            return false;
        } catch (MimeException e) {
            throw new MimeIOException(e);
        }
    }

    /** A mail's HTML only repeats its plain text. */
    private boolean takeBody() throws IOException {
        BodyDescriptor body = tokens.getBodyDescriptor();
        InputStream decoded = tokens.getDecodedInputStream();
        byte[] start = decoded.readNBytes(SNIFFED_BYTES);
        if (body.getMimeType().equals("text/html") || !holdsX12(new String(start, StandardCharsets.ISO_8859_1))) {
            otherParts++;
            return false;
        }
        String encoding = body.getTransferEncoding();
        if (MimeUtil.isBase64Encoding(encoding) || MimeUtil.isQuotedPrintableEncoded(encoding)) {
            encodings.add(encoding);
        }
        part = new SequenceInputStream(new ByteArrayInputStream(start), CloseShieldInputStream.wrap(decoded));
        return true;
    }
}
