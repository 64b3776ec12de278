package org.billwright.facts;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds the SHA-256 by which the same content is recognised again. */
public final class Fingerprint {
    private final MessageDigest digest;

    public Fingerprint() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime must provide SHA-256", e);
        }
    }

    public static String of(Path file) throws IOException {
        Fingerprint fingerprint = new Fingerprint();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), fingerprint.digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return fingerprint.hex(64);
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
