package org.billwright.x12.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.lang3.StringUtils;
import org.apache.james.mime4j.codec.Base64InputStream;
import org.apache.james.mime4j.codec.QuotedPrintableInputStream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a file that are read as X12: the file itself, or what it holds under a transfer encoding that a mail or
 * AS2 gateway has left on. They are decoded afresh each time that they are opened, so no copy is made.
 *
 * @param repair what to tell the user, if they are not the file itself
 */
record DecodedContent(
        IOSupplier<InputStream> source, @Nullable String repair) {

    private static final int SNIFFED_BYTES = 1 << 16;
    private static final int SNIFFED_BASE64 = 256;

    private static final Pattern PLAIN_X12 = Pattern.compile("\\s*(ISA|ST)[^A-Za-z0-9]");
    private static final Pattern MIME_HEADER =
            Pattern.compile("(?im)^content-(transfer-encoding:|type:\\s*multipart/)");
    private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/=\\s]+");

    /** A line of quoted-printable has at most 76 characters (RFC 2045, 6.7), so an ISA of 106 is always broken. */
    private static final Pattern QUOTED_PRINTABLE =
            Pattern.compile("\\s*ISA(?:[^=\\r\\n]|(=\\p{XDigit}{2})(?=\\d\\d\\1))[^\\r\\n]{0,80}=\\r?\\n");

    static DecodedContent of(Path file) throws IOException {
        DecodedContent plain = new DecodedContent(() -> Files.newInputStream(file), null);
        String start = plain.start(SNIFFED_BYTES);
        if (QUOTED_PRINTABLE.matcher(start).lookingAt()) {
            return decoded(() -> new QuotedPrintableInputStream(plain.open()), "quoted-printable", "");
        }
        if (PLAIN_X12.matcher(start).lookingAt()) {
            return plain;
        }
        if (BASE64.matcher(StringUtils.left(start, SNIFFED_BASE64)).matches()) {
            DecodedContent decoded = decoded(() -> new Base64InputStream(plain.open()), "base64", "");
            return MimeX12Stream.holdsX12(decoded.start(SNIFFED_BASE64)) ? decoded : plain;
        }
        MimeX12Stream.Contents contents = MIME_HEADER.matcher(start).find() ? MimeX12Stream.inspect(file) : null;
        if (contents == null || contents.encodings().isEmpty()) {
            return plain;
        }
        return decoded(
                () -> MimeX12Stream.x12(file),
                String.join(" and ", contents.encodings()),
                contents.otherParts() == 0
                        ? ""
                        : " The message has " + contents.otherParts()
                                + " other part(s) with no X12, which were not read.");
    }

    InputStream open() throws IOException {
        return source.get();
    }

    /** The first bytes, one to a character. */
    String start(int length) throws IOException {
        try (InputStream in = open()) {
            return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
        }
    }

    private static DecodedContent decoded(IOSupplier<InputStream> source, String encoding, String more) {
        return new DecodedContent(
                source,
                "The X12 was still in the " + encoding + " encoding of its transport, and was decoded. Line numbers"
                        + " count the decoded text." + more);
    }
}
