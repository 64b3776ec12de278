package org.billwright.facts;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;

/** Builds the SHA-256 by which the same content is recognised again. */
public final class Fingerprint {
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    public static String of(Path file) throws IOException {
        return HexFormat.of().formatHex(DigestUtils.digest(DigestUtils.getSha256Digest(), file));
    }

    /** Adds a value and a terminator, so that "ab", "c" differs from "a", "bc". */
    public Fingerprint add(@Nullable Object value) {
        digest.update(Objects.toString(value, "").getBytes(StandardCharsets.UTF_8));
        digest.update((byte) 0);
        return this;
    }

    public String hex(int digits) {
        return HexFormat.of().formatHex(digest.digest()).substring(0, digits);
    }
}
