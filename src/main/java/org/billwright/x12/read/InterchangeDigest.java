package org.billwright.x12.read;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;
import org.billwright.x12.Segment;
import org.billwright.x12.X12Characters;

/** Digests an interchange's segments, without what a transfer may change: delimiters, line ends and charset. */
final class InterchangeDigest {

    private static final int BYTES_KEPT = 16;
    private static final byte ELEMENT = 0x1d;
    private static final byte SEGMENT = 0x1c;

    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private byte[] bytes = new byte[256];

    InterchangeDigest(Segment isa) {
        for (int n = 1; n <= isa.elements().size(); n++) {
            digest.update(isa.get(n).getBytes(StandardCharsets.UTF_8));
            digest.update(ELEMENT);
        }
    }

    void add(RawSegment segment) {
        int end = segment.length();
        while (end > 0 && X12Characters.isBlank(segment.charAt(end - 1))) {
            end--;
        }
        if (bytes.length <= end * 2) {
            bytes = new byte[end * 2 + 1];
        }
        char separator = segment.delimiters().element();
        int length = 0;
        for (int i = 0; i < end; i++) {
            char c = segment.charAt(i);
            if (c > 0xff && c != separator) {
                bytes[length++] = (byte) (c >> Byte.SIZE);
            }
            bytes[length++] = c == separator ? ELEMENT : (byte) c;
        }
        bytes[length++] = SEGMENT;
        digest.update(bytes, 0, length);
    }

    String hex() {
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES_KEPT);
    }
}
