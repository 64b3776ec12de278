package org.billwright.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.codec.digest.HmacAlgorithms;
import org.apache.commons.codec.digest.HmacUtils;
import org.billwright.facts.Fingerprint;
import org.jspecify.annotations.Nullable;

/** Random values, and what is derived from them. All are hexadecimal. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final int RANDOM_BYTES = 24;
    private static final int SHA_256_DIGITS = 64;

    private Secrets() {}

    public static String random() {
        byte[] bytes = new byte[RANDOM_BYTES];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** A slow hash would add nothing: 192 random bits cannot be guessed, as a password can. */
    static String hash(String secret) {
        return new Fingerprint().add(secret).hex(SHA_256_DIGITS);
    }

    public static String sign(String key, String text) {
        return new HmacUtils(HmacAlgorithms.HMAC_SHA_256, key).hmacHex(text);
    }

    /** Takes as long wherever the two differ. */
    public static boolean same(String expected, @Nullable String given) {
        return given != null && MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8));
    }
}
