package org.billwright.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;

/** A short digest of tables' values. Blank cells are left out, so that a new and empty column does not change it. */
final class Fingerprint {
    private static final int BYTES = 6;

    private Fingerprint() {}

    static String of(Collection<Tables.Content> contents) {
        MessageDigest digest = sha256();
        for (Tables.Content content : contents) {
            for (Row row : content.rows()) {
                StringBuilder text =
                        new StringBuilder("\u001d").append(content.table().name());
                for (Column<?> column : content.table().columns()) {
                    if (row.find(column) != null) {
                        text.append('\u001e')
                                .append(column.name())
                                .append('\u001f')
                                .append(row.text(column.name()));
                    }
                }
                digest.update(text.toString().getBytes(UTF_8));
            }
        }
        return HexFormat.of().formatHex(digest.digest(), 0, BYTES);
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }
}
